import type { Store } from '../../store/store.ts';
import type { Engine } from '../engine.ts';
import { type AnalysisOn, checkQuestion } from '../honoured.ts';
import { peopleInCypher } from './people.ts';
import { type CypherAnalysis, fileRunner } from './query.ts';
import { reachInCypher } from './reach.ts';
import { topicsInCypher } from './topics.ts';
import { trendsInCypher } from './trends.ts';

const ANALYSES: Record<AnalysisOn<'cypher'>, CypherAnalysis> = {
  ...topicsInCypher,
  ...reachInCypher,
  ...trendsInCypher,
  ...peopleInCypher,
};

/** Runs the files in `cypher/`, inside Neo4j. */
export function cypherEngine(store: Store): Engine {
  return {
    async ask<Result>(name: string, options: object, context = {}) {
      checkQuestion('cypher', name, options);
      return (await ANALYSES[name](fileRunner(store, context), options)) as Result;
    },
  };
}
