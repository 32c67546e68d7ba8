import type { Filter } from '../../analyses/filter.ts';
import type { RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import { checkQuestion } from '../honoured.ts';
import { topicAnalyses } from '../topics.ts';
import { backendOf } from './backend.ts';
import type { PostSource } from './source.ts';

type Data = Pick<Dataset, 'store' | 'current'>;

/** Scores a hashtag's neighbourhood with graphology. On Neo4j it loads no corpus. */
export function graphologyEngine(data: Data) {
  return {
    async ask<Result>(name: string, options: object, context: RunContext = {}) {
      checkQuestion('graphology', name, options);
      const open = async (filter: Filter) => backendOf(await sourceOf(data, filter, context));
      return (await topicAnalyses[name](open, options)) as Result;
    },
  };
}

async function sourceOf(data: Data, filter: Filter, context: RunContext): Promise<PostSource> {
  if (!data.store)
    return (await import('./from-corpus.ts')).corpusSource((await data.current()).corpus, filter);
  const [{ neo4jSource }, { fileRunner }] = await Promise.all([
    import('./from-neo4j.ts'),
    import('../cypher/query.ts'),
  ]);
  return neo4jSource(fileRunner(data.store, context), filter);
}
