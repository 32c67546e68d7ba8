import type { Analysis } from './analysis.ts';

export const reachAnalyses: Analysis[] = [];
