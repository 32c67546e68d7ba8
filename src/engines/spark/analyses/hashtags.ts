import { allowedEdits } from '../../../analyses/lookup.ts';
import { noHashtagsWarning } from '../../../analyses/topics/common.ts';
import { type HashtagsReport, hashtagsOptions } from '../../../analyses/topics/schemas.ts';
import { typedHashtag } from '../../../model/hashtags.ts';
import { parseOptions } from '../../../model/options.ts';
import type { Job } from '../job.ts';
import { inOrder, type Placed, type Work } from './analysis.ts';

export function searchHashtags(input: object): Work<HashtagsReport> {
  const options = parseOptions(hashtagsOptions, input);
  return async (job) => {
    const results = await hashtagsLike(job, options.query, options.limit);
    return { results, options, warnings: results.length > 0 ? [] : [noHashtagsWarning(options.query)] };
  };
}

export async function hashtagsLike(
  job: Job,
  query: string,
  limit: number,
): Promise<HashtagsReport['results']> {
  const typed = typedHashtag(query);
  job.set({ typed, edits: allowedEdits(typed), limit });
  const rows = await job.rows<HashtagsReport['results'][number] & Placed>('hashtags_like');
  return inOrder(rows).map(({ place: _, ...row }) => row);
}
