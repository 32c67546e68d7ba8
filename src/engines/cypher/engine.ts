import { SwaygraphError } from '../../model/errors.ts';
import type { Store } from '../../store/store.ts';
import type { Engine } from '../engine.ts';
import { peopleInCypher } from './people.ts';
import { type CypherAnalysis, fileRunner } from './query.ts';
import { reachInCypher } from './reach.ts';
import { topicsInCypher } from './topics.ts';
import { trendsInCypher } from './trends.ts';

const ANALYSES: Record<string, CypherAnalysis> = {
  ...topicsInCypher,
  ...reachInCypher,
  ...trendsInCypher,
  ...peopleInCypher,
};

/** Runs the files in `cypher/`, inside Neo4j. */
export function cypherEngine(store: Store): Engine {
  return {
    async ask<Result>(name: string, options: object, context = {}) {
      if (!Object.hasOwn(ANALYSES, name)) {
        throw new SwaygraphError(
          'usage',
          `The cypher engine has no ${name}. It runs ${Object.keys(ANALYSES).join(', ')}.`,
        );
      }
      return (await ANALYSES[name](fileRunner(store, context), options)) as Result;
    },
  };
}
