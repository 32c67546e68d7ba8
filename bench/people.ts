import type { Benchmark } from './harness.ts';

export const peopleBenchmarks: Benchmark[] = [];
