import { withInfluence, withSimilarity } from '../../../analyses/topics/presets.ts';
import * as schemas from '../../../analyses/topics/schemas.ts';
import { typedHashtag } from '../../../model/hashtags.ts';
import { compareKeys } from '../../../model/keys.ts';
import { parseOptions } from '../../../model/options.ts';
import * as shared from '../../topics.ts';
import type { Job } from '../job.ts';
import { parametersOf, rankingsBy, type Work } from './analysis.ts';
import { backendOn, keepOriginals, type RowOf, rankUsers } from './topic-backend.ts';

type Pair = RowOf<schemas.SimilarHashtagsReport> & { subject: string };

export function similarHashtags(input: object): Work<schemas.SimilarHashtagsReport> {
  const options = withSimilarity(parseOptions(schemas.similarHashtagsOptions, input));
  if (options.tag !== undefined)
    return (job) => shared.similarHashtags((filter) => backendOn(job, filter), input);
  return async (job) => {
    const rows = await pairsOf(job, options);
    rows.sort((a, b) => compareKeys(a.subject, b.subject) || a.place - b.place);
    const results = rows.map(({ subject, place: _, ...row }) => ({ forHashtag: subject, ...row }));
    return {
      results,
      options,
      warnings: results.length > 0 ? [] : ['No two hashtags share enough to be alike.'],
    };
  };
}

export function influencers(input: object): Work<schemas.InfluencersReport> {
  return (job) => shared.influencers((filter) => backendOn(job, filter), input);
}

export function urls(input: object): Work<schemas.UrlsReport> {
  return (job) => shared.urls((filter) => backendOn(job, filter), input);
}

/** `tags` are names that the data holds. */
export function influencersOfEach(
  tags: string[],
  input: object,
): Work<schemas.InfluencersReport['results'][]> {
  const options = withInfluence(parseOptions(schemas.influencersOptions, { ...input, tag: tags[0] }));
  return async (job) => {
    const pairs = await pairsOf(job, { ...options, limit: options.neighbours }, tags);
    const neighbours = rankingsBy(pairs, ({ subject }) => subject);
    const topics = tags.map((tag) => [tag, ...(neighbours.get(tag) ?? []).map(({ hashtag }) => hashtag)]);
    return rankUsers(job, topics, options);
  };
}

/** The neighbours of `tags`, or of every hashtag. */
async function pairsOf(job: Job, options: schemas.SimilarHashtagsOptions, tags?: string[]): Promise<Pair[]> {
  await keepOriginals(job, options);
  job.set({ ...parametersOf(options), tags, exclude: (options.exclude ?? []).map(typedHashtag) });
  return job.rows<Pair>('similar_hashtags');
}
