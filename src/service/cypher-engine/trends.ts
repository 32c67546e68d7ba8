import type { CypherAnalysis } from './query.ts';

export const trendsInCypher: Record<string, CypherAnalysis> = {};
