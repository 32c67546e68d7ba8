import type { Filter } from '../../analyses/filter.ts';
import { allowedEdits, namesLike, SUGGESTIONS } from '../../analyses/lookup.ts';
import { compareKeys } from '../../model/keys.ts';
import type { Hashtag, TopicLookup } from '../topic-backend.ts';
import { filterParameters, type RunFile } from './query.ts';
import { tokensOf } from './query-tokens.ts';

export function lookupInCypher(run: RunFile, filter: Filter): TopicLookup {
  return {
    hashtags: (names) => run<Hashtag>('engine/describe-hashtags', { ...filterParameters(filter), names }),
    hashtagsLike: (typed) => suggest(run, 'engine/hashtags-like', typed),

    async countMatches(query, within) {
      const parameters = { ...filterParameters(within), query: tokensOf(query) };
      return (await run<{ posts: number }>('engine/count-matches', parameters))[0].posts;
    },
  };
}

/** Neo4j has no edit distance, so `file` gives the candidates, and the local engine's rule picks among them. */
export async function suggest(run: RunFile, file: string, typed: string): Promise<string[]> {
  const rows = await run<{ key: string; name: string; uses: number }>(file, {
    typed,
    edits: allowedEdits(typed),
  });
  const names = rows.sort((a, b) => compareKeys(a.key, b.key)).map(({ name }) => name.toLowerCase());
  return namesLike(names, typed, SUGGESTIONS, (row) => rows[row].uses).map((row) => rows[row].name);
}
