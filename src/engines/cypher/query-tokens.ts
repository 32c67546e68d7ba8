import type { Query } from '../../model/query/tree.ts';

const SIGNS: Partial<Record<Query['kind'], string>> = { hashtag: '#', mention: '@' };

/** The query as the list that cypher/parts/query-steps.cypher reads. It goes in as a parameter, never as code. */
export function tokensOf(query: Query): string[] {
  if (query.kind === 'not') return ['-', ...tokensOf(query.part)];
  if (query.kind === 'words') return [query.words.join(' ') + (query.prefix ? '*' : '')];
  if (!('parts' in query)) return [(SIGNS[query.kind] ?? `${query.kind}:`) + query.value];
  const between = query.kind === 'or' ? ['OR'] : [];
  return [
    '(',
    ...query.parts.flatMap((part, place) => [...(place > 0 ? between : []), ...tokensOf(part)]),
    ')',
  ];
}
