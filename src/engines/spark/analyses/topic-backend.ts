import type { Filter } from '../../../analyses/filter.ts';
import type { PostRow } from '../../../analyses/report.ts';
import { halvingWeights } from '../../../analyses/topics/common.ts';
import type * as schemas from '../../../analyses/topics/schemas.ts';
import type { Subject, TopicBackend, UserSettings } from '../../topic-backend.ts';
import type { Job } from '../job.ts';
import {
  filterParameters,
  inOrder,
  type Placed,
  type PostCells,
  postRowOf,
  rankingsBy,
  type UserCells,
  userRowOf,
} from './analysis.ts';
import { defineMatches, lookupOnSpark } from './topic-lookup.ts';

/** `subject` tells the rankings of one query apart. */
type Ranked<Row> = Omit<Row, 'topPosts'> & Placed & { subject: string | number };
export type RowOf<Report extends { results: object[] }> = Ranked<Report['results'][number]>;

/** Keeps the posts that count on the cluster, since every later query reads them. */
export async function keepOriginals(job: Job, filter: Filter): Promise<void> {
  job.set(filterParameters(filter));
  if (filter.match !== undefined) {
    await defineMatches(job, filter);
    await job.alias('originals', 'matched_posts');
  }
  await job.keep('tagged_originals');
}

export async function backendOn(job: Job, filter: Filter): Promise<TopicBackend> {
  await keepOriginals(job, filter);
  let hasMatches = false;

  async function membersOf(subject: Subject): Promise<string[]> {
    if ('hashtags' in subject) return subject.hashtags;
    if (!hasMatches) {
      await defineMatches(job, filter, subject.query);
      await job.alias('originals', 'query_originals');
      await job.forget('tagged_originals');
      await job.keep('tagged_originals');
      hasMatches = true;
    }
    return [''];
  }

  return {
    ...lookupOnSpark(job),

    async similar(hashtag, settings) {
      job.set({ ...settings, ...filterParameters(filter), tags: [hashtag] });
      await job.keep('leaders', 'similar_hashtags');
      const explain = await evidenceFrom(job, 'posts_of_neighbours', settings.evidence);
      return inOrder(await job.rows<RowOf<schemas.SimilarHashtagsReport>>('leaders')).map(explain);
    },

    users: async (subject, settings) => (await rankUsers(job, [await membersOf(subject)], settings))[0],

    async urls(subject, { by, likeWeight, minPosts, limit, evidence }) {
      setTopics(job, [await membersOf(subject)]);
      job.set({ by, likeWeight, minPosts, limit });
      await job.keep('leaders', 'url_scores');
      const explain = await evidenceFrom(job, 'posts_of_urls', evidence);
      return inOrder(await job.rows<RowOf<schemas.UrlsReport>>('leaders')).map(explain);
    },
  };
}

/** As many queries for all the topics as for one. A topic is the names of its hashtags. */
export async function rankUsers(
  job: Job,
  topics: string[][],
  { weights, followers, limit, evidence }: UserSettings,
) {
  type Row = Omit<RowOf<schemas.InfluencersReport>, 'id' | 'platform'> & UserCells;
  const [repostWeight, likeWeight, followerWeight] = weights;
  setTopics(job, topics);
  job.set({ limit, followers, repostWeight, likeWeight, followerWeight });
  await job.keep('leaders', 'influence_scores');
  const explain = await evidenceFrom(job, 'posts_of_influencers', evidence);
  const rankings = rankingsBy(await job.rows<Row>('influencers'), ({ subject }) => subject);
  return topics.map((_, subject) =>
    (rankings.get(subject) ?? [])
      .map(explain)
      .map(({ key, handle, ...row }) => ({ ...userRowOf({ key, handle }), ...row })),
  );
}

function setTopics(job: Job, topics: string[][]): void {
  const weighted = (names: string[]) =>
    halvingWeights(names.length).map((weight, rank) => ({ hashtag: names[rank], weight }));
  job.set({ topics: topics.map(weighted) });
}

/** Returns a function that gives a row of `leaders` its top posts, out of those that `source` lists for it. */
async function evidenceFrom(job: Job, source: string, evidence: number) {
  job.set({ evidence });
  await job.alias('posts_behind', source);
  const rows = evidence > 0 ? await job.rows<PostCells & Placed & { owner: string }>('top_posts') : [];
  const postsOf = rankingsBy(rows, ({ owner }) => owner);
  return <Row extends Ranked<object>>({ subject, place, ...row }: Row) => {
    const topPosts: PostRow[] = postsOf.get(`${subject} ${place}`)?.map(postRowOf) ?? [];
    return { ...row, topPosts };
  };
}
