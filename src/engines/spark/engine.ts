import type { RunContext } from '../../analyses/report.ts';
import { type AnalysisOn, checkQuestion } from '../honoured.ts';
import type { SparkAnalysis } from './analyses/analysis.ts';
import { Cluster, type SparkSettings } from './cluster.ts';
import type { TableSource } from './local/tables.ts';

const topics = () => import('./analyses/topics.ts');

/** By the catalogue's names. Some load a model, so each is imported when it is asked for. */
const ANALYSES: Record<AnalysisOn<'spark'>, () => Promise<SparkAnalysis>> = {
  'similar-hashtags': async () => (await topics()).similarHashtags,
  influencers: async () => (await topics()).influencers,
  urls: async () => (await topics()).urls,
  hashtags: async () => (await import('./analyses/hashtags.ts')).searchHashtags,
  reach: async () => (await import('./analyses/reach.ts')).reach,
  discussions: async () => (await import('./analyses/discussions.ts')).discussions,
  trends: async () => (await import('./analyses/trends.ts')).trends,
  'similar-users': async () => (await import('./analyses/similar-users.ts')).similarUsers,
  recommend: async () => (await import('./analyses/recommend.ts')).recommend,
};

/** Runs the files in `sql/` on a cluster. `source` is opened only when the settings name no tables. */
export function sparkEngine(settings: SparkSettings, source: () => Promise<TableSource>) {
  const cluster = new Cluster(settings, source);
  return {
    async ask<Result>(name: string, options: object, context: RunContext = {}) {
      checkQuestion('spark', name, options);
      const analysis = await ANALYSES[name]();
      return (await cluster.run(analysis(options, context), context)) as Result;
    },
    async influencersOfEach(tags: string[], options: object, context: RunContext = {}) {
      if (tags.length === 0) return [];
      return cluster.run((await topics()).influencersOfEach(tags, options), context);
    },
    close: () => cluster.close(),
  };
}
