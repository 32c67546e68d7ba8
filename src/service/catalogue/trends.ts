import type { Analysis } from './analysis.ts';

export const trendsAnalyses: Analysis[] = [];
