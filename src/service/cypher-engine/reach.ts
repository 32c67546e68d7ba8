import type { CypherAnalysis } from './query.ts';

export const reachInCypher: Record<string, CypherAnalysis> = {};
