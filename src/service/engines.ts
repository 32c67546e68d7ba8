import { z } from 'zod';
import type { RunContext } from '../analyses/report.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { AnyReport } from './catalogue/analysis.ts';
import { analysisNamed } from './catalogue/index.ts';
import type { Dataset } from './dataset.ts';

export const engineOption = z.enum(['local', 'cypher']).default('local').describe('Where the analysis runs');
export type EngineName = z.output<typeof engineOption>;

/** How to reach an engine. Commands take these as flags; an HTTP caller can only name the engine. */
export const engineSettings = z.strictObject({});
export type EngineSettings = Partial<Record<never, never>>;

/** Runs the catalogue's analyses. Every engine gives the same answer, or refuses the question. */
export interface Engine {
  ask<Result extends AnyReport = AnyReport>(
    name: string,
    options: object,
    context?: RunContext,
  ): Promise<Result>;
  close?(): Promise<void>;
}

/** The dataset is opened only if the engine needs it. */
export async function openEngine(
  name: EngineName,
  dataset: () => Promise<Dataset>,
  _settings: EngineSettings = {},
): Promise<Engine> {
  if (name === 'local') return localEngine(await dataset());
  const { store } = await dataset();
  if (!store) throw new SwaygraphError('usage', 'The cypher engine needs Neo4j: import the files first.');
  return (await import('./cypher-engine/index.ts')).cypherEngine(store);
}

function localEngine(dataset: Dataset): Engine {
  return {
    async ask<Result>(name: string, options: object, context: RunContext = {}) {
      const [analyse, { corpus }] = await Promise.all([analysisNamed(name).load(), dataset.current()]);
      return (await analyse(corpus, { ...options }, context)) as Result;
    },
  };
}
