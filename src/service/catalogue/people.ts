import type { Analysis } from './analysis.ts';

export const peopleAnalyses: Analysis[] = [];
