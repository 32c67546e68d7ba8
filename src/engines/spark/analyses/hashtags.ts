import { allowedEdits, notFound, SUGGESTIONS } from '../../../analyses/lookup.ts';
import { type HashtagsReport, hashtagsOptions } from '../../../analyses/topics/schemas.ts';
import { typedHashtag } from '../../../model/hashtags.ts';
import { parseOptions } from '../../../model/options.ts';
import type { Job } from '../job.ts';
import { inOrder, type Placed, type Work } from './analysis.ts';

export interface Hashtag {
  hashtag: string;
  label: string;
  /** The original posts that pass the filters. */
  posts: number;
}

export function searchHashtags(input: object): Work<HashtagsReport> {
  const options = parseOptions(hashtagsOptions, input);
  return async (job) => ({
    results: await hashtagsLike(job, options.query, options.limit),
    options,
    warnings: [],
  });
}

/** The hashtags as someone typed them, by key. An unknown one is an error that suggests near ones. */
export async function findHashtags(job: Job, typed: string[]): Promise<Map<string, Hashtag>> {
  job.set({ names: typed.map(typedHashtag) });
  const found = new Map((await job.rows<Hashtag>('named_hashtags')).map((row) => [row.hashtag, row]));
  const missing = typed.find((name) => !found.has(typedHashtag(name)));
  if (missing === undefined) return found;
  const near = await hashtagsLike(job, missing, SUGGESTIONS);
  const others = near.length > 0 ? near : await hashtagsLike(job, '', 1);
  throw notFound(
    'hashtag',
    missing,
    near.map(({ hashtag }) => `#${hashtag}`),
    others.length,
  );
}

async function hashtagsLike(job: Job, query: string, limit: number): Promise<HashtagsReport['results']> {
  const typed = typedHashtag(query);
  job.set({ typed, edits: allowedEdits(typed), limit });
  const rows = await job.rows<HashtagsReport['results'][number] & Placed>('hashtags_like');
  return inOrder(rows).map(({ place: _, ...row }) => row);
}
