import type { CypherAnalysis } from './query.ts';

export const peopleInCypher: Record<string, CypherAnalysis> = {};
