import type { Analysis } from './analysis.ts';

export const topicsAnalyses: Analysis[] = [];
