import type { Benchmark } from './harness.ts';

export const textBenchmarks: Benchmark[] = [];
