import type { Benchmark } from './harness.ts';

export const streamsBenchmarks: Benchmark[] = [];
