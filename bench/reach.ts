import type { Benchmark } from './harness.ts';

export const reachBenchmarks: Benchmark[] = [];
