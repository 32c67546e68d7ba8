import { z } from 'zod';
import type { RunContext } from '../analyses/report.ts';
import type { InfluencersOptions, InfluencersReport } from '../analyses/topics/schemas.ts';
import type { AnyReport } from '../catalogue/analysis.ts';
import type { AnalysisName, OptionsOf, ReportOf } from '../catalogue/index.ts';
import type { Dataset } from '../dataset/dataset.ts';
import { SwaygraphError } from '../model/errors.ts';
import { localEngine } from './local/engine.ts';

export const engineOption = z
  .enum(['local', 'graphology', 'cypher', 'spark'])
  .default('local')
  .describe('Where the analysis runs');
export type EngineName = z.output<typeof engineOption>;

/** How to reach an engine. Commands take these as flags; an HTTP caller can only name the engine. */
export const engineSettings = z.strictObject({
  sparkUrl: z
    .string()
    .min(1)
    .max(10_000)
    .optional()
    .describe('A Spark Connect server, as sc://host:port; by default SPARK_REMOTE, else the local one'),
  data: z
    .string()
    .min(1)
    .max(4096)
    .optional()
    .describe('The folder of Parquet tables for Spark, as the cluster sees it'),
});
export type EngineSettings = z.input<typeof engineSettings>;

/** Runs the catalogue's analyses. Every engine gives the same answer, or refuses the question. */
export interface Engine {
  ask<Name extends AnalysisName>(
    name: Name,
    options: OptionsOf<Name>,
    context?: RunContext,
  ): Promise<ReportOf<Name>>;
  /** For an engine on which many hashtags cost little more than one. Each has its similar hashtags as its topic. */
  influencersOfEach?(
    tags: string[],
    options: Pick<InfluencersOptions, 'preset' | 'limit' | 'evidence'>,
    context?: RunContext,
  ): Promise<InfluencersReport['results'][]>;
  close?(): Promise<void>;
}

/** For a name and options that come from outside. The engine checks both as it runs. */
export function askByName(
  engine: Engine,
  name: string,
  options: object,
  context?: RunContext,
): Promise<AnyReport> {
  return engine.ask(name as AnalysisName, options as never, context);
}

/** The dataset is opened only if the engine needs it. */
export async function openEngine(
  name: EngineName,
  dataset: () => Promise<Dataset>,
  settings: EngineSettings = {},
): Promise<Engine> {
  if (name === 'local') return localEngine(await dataset());
  if (name === 'graphology')
    return (await import('./graphology/engine.ts')).graphologyEngine(await dataset());
  if (name === 'spark') return (await import('./spark/engine.ts')).sparkEngine(settings, dataset);
  const { store } = await dataset();
  if (!store) throw new SwaygraphError('usage', 'The cypher engine needs Neo4j: import the files first.');
  return (await import('./cypher/engine.ts')).cypherEngine(store);
}
