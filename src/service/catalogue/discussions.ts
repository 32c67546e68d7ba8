import type { Analysis } from './analysis.ts';

export const discussionsAnalyses: Analysis[] = [];
