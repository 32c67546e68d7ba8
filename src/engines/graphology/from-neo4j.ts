import type { Filter } from '../../analyses/filter.ts';
import { lookupInCypher } from '../cypher/lookup.ts';
import { filterParameters, type RunFile } from '../cypher/query.ts';
import { tokensOf } from '../cypher/query-tokens.ts';
import type { PostSource } from './source.ts';

export function neo4jSource(run: RunFile, filter: Filter): PostSource {
  const parameters = filterParameters(filter);
  return {
    ...lookupInCypher(run, filter),
    neighbourhood: (tag) => run('engine/neighbourhood', { ...parameters, tag }),
    counts: (names) => run('engine/hashtag-counts', { ...parameters, names }),
    posts: (subject) =>
      'query' in subject
        ? run('engine/posts-of-query', { ...parameters, query: tokensOf(subject.query) })
        : run('engine/posts-of-hashtags', { ...parameters, names: subject.hashtags }),
  };
}
