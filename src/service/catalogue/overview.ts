import type { Analysis } from './analysis.ts';

export const overviewAnalyses: Analysis[] = [];
