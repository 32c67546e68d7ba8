import type { Benchmark } from './harness.ts';

export const discussionsBenchmarks: Benchmark[] = [];
