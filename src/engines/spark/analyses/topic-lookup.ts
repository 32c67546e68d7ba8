import type { Filter } from '../../../analyses/filter.ts';
import { SUGGESTIONS } from '../../../analyses/lookup.ts';
import { SwaygraphError } from '../../../model/errors.ts';
import { parseQuery } from '../../../model/query/parse.ts';
import { type Query, termsOf } from '../../../model/query/tree.ts';
import type { Hashtag, TopicLookup } from '../../topic-backend.ts';
import type { Job } from '../job.ts';
import { filterParameters } from './analysis.ts';
import { hashtagsLike } from './hashtags.ts';
import { conditionOf } from './query-condition.ts';

const checked = new WeakMap<Job, boolean>();

export function lookupOnSpark(job: Job): TopicLookup {
  return {
    hasWords: () => hasWords(job),
    hashtags(names) {
      job.set({ names });
      return job.rows<Hashtag>('named_hashtags');
    },
    hashtagsLike: async (name) => (await hashtagsLike(job, name, SUGGESTIONS)).map(({ hashtag }) => hashtag),
    async countMatches(query, filter) {
      await defineMatches(job, filter, query);
      return (await job.rows<{ posts: number }>('match_count'))[0].posts;
    },
  };
}

/** From here on `matched_posts` holds the originals that pass the filter and match the query. */
export async function defineMatches(job: Job, filter: Filter, query?: Query): Promise<void> {
  const parts = [query ?? [], filter.match === undefined ? [] : parseQuery(filter.match)].flat();
  const isAboutText = parts.flatMap(termsOf).some(({ kind }) => kind === 'words' || kind === 'text');
  if (isAboutText && !(await hasWords(job))) {
    throw new SwaygraphError(
      'input',
      'The words of these tables cannot be searched: posts lacks the column searchable. ' +
        'Name a hashtag that they hold, or write them again with `export --format parquet`.',
    );
  }
  const { sql, parameters } = conditionOf({ kind: 'and', parts });
  job.set({ ...filterParameters(filter), ...parameters });
  await job.define('matched_posts', `SELECT * FROM searched_posts WHERE ${sql}`);
}

async function hasWords(job: Job): Promise<boolean> {
  if (!checked.has(job))
    checked.set(job, (await job.rows<{ hasWords: boolean }>('words_check'))[0]?.hasWords ?? true);
  return checked.get(job) as boolean;
}
