import type { PostRow } from '../../../analyses/report.ts';
import { noNeighbourWarning } from '../../../analyses/topics/common.ts';
import { withInfluence, withSimilarity } from '../../../analyses/topics/presets.ts';
import * as schemas from '../../../analyses/topics/schemas.ts';
import { typedHashtag } from '../../../model/hashtags.ts';
import { compareKeys } from '../../../model/keys.ts';
import { parseOptions } from '../../../model/options.ts';
import type { Job } from '../job.ts';
import {
  inOrder,
  type Placed,
  type PostCells,
  postRowOf,
  rankingsBy,
  type UserCells,
  unsupported,
  userRowOf,
  type Work,
} from './analysis.ts';
import { findHashtags } from './hashtags.ts';
import { findTopics, keepOriginals } from './topic-members.ts';

/** `subject` tells the rankings of one query apart. */
type Ranked<Row> = Omit<Row, 'topPosts'> & Placed & { subject: string | number };
type RowOf<Report extends { results: object[] }> = Ranked<Report['results'][number]>;

export function similarHashtags(input: object): Work<schemas.SimilarHashtagsReport> {
  const options = withSimilarity(parseOptions(schemas.similarHashtagsOptions, input));
  type Row = RowOf<schemas.SimilarHashtagsReport> & { subject: string };
  return async (job) => {
    await keepOriginals(job, options);
    if (options.tag === undefined) {
      const rows = await job.rows<Row>('similar_hashtags');
      rows.sort((a, b) => compareKeys(a.subject, b.subject) || a.place - b.place);
      const results = rows.map(({ subject, place: _, ...row }) => ({ forHashtag: subject, ...row }));
      return { results, options, warnings: [] };
    }
    const [{ hashtag, posts }] = (await findHashtags(job, [options.tag])).values();
    job.set({ tags: [typedHashtag(options.tag)] });
    await job.keep('leaders', 'similar_hashtags');
    const explain = await evidenceFrom(job, 'posts_of_neighbours', options.evidence);
    const results = inOrder(await job.rows<Row>('leaders')).map(explain);
    return {
      results,
      options,
      warnings: results.length > 0 ? [] : [noNeighbourWarning(hashtag, posts, options)],
    };
  };
}

export function influencers(input: object): Work<schemas.InfluencersReport> {
  const work = influencersOfEach([parseOptions(schemas.influencersOptions, input).tag], input);
  return async (job) => (await work(job))[0];
}

/** As many queries for all the hashtags as for one. */
export function influencersOfEach(tags: string[], input: object): Work<schemas.InfluencersReport[]> {
  const options = withInfluence(parseOptions(schemas.influencersOptions, { ...input, tag: tags[0] }));
  if (options.method !== 'topic') throw unsupported(`method=${options.method}`);
  const [repostWeight, likeWeight, followerWeight] = options.weights;
  type Row = Omit<RowOf<schemas.InfluencersReport>, 'id' | 'platform'> & UserCells;
  return async (job) => {
    const topics = await findTopics(job, tags, options);
    job.set({ limit: options.limit, repostWeight, likeWeight, followerWeight });
    await job.keep('leaders', 'influence_scores');
    const explain = await evidenceFrom(job, 'posts_of_influencers', options.evidence);
    const rankings = rankingsBy(await job.rows<Row>('influencers'), ({ subject }) => subject);
    return topics.map(({ topic, warnings }, subject) => {
      const results = (rankings.get(subject) ?? [])
        .map(explain)
        .map(({ key, handle, ...row }) => ({ ...userRowOf({ key, handle }), ...row }));
      return { results, topic, options: { ...options, tag: tags[subject] }, warnings };
    });
  };
}

export function urls(input: object): Work<schemas.UrlsReport> {
  const options = withSimilarity(parseOptions(schemas.urlsOptions, input));
  return async (job) => {
    const [{ topic, warnings }] = await findTopics(job, [options.tag], options);
    job.set({ limit: options.limit });
    await job.keep('leaders', 'url_scores');
    const explain = await evidenceFrom(job, 'posts_of_urls', options.evidence);
    const results = inOrder(await job.rows<RowOf<schemas.UrlsReport>>('leaders')).map(explain);
    return { results, topic, options, warnings };
  };
}

/** Returns a function that gives a row of `leaders` its top posts, out of those that `source` lists for it. */
async function evidenceFrom(job: Job, source: string, evidence: number) {
  await job.alias('posts_behind', source);
  const rows = evidence > 0 ? await job.rows<PostCells & Placed & { owner: string }>('top_posts') : [];
  const postsOf = rankingsBy(rows, ({ owner }) => owner);
  return <Row extends Ranked<object>>({ subject, place, ...row }: Row) => {
    const topPosts: PostRow[] = postsOf.get(`${subject} ${place}`)?.map(postRowOf) ?? [];
    return { ...row, topPosts };
  };
}
