import { halvingWeights, noNeighbourWarning } from '../../../analyses/topics/common.ts';
import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import type { TopicSettings } from '../../../analyses/topics/topic.ts';
import { typedHashtag } from '../../../model/hashtags.ts';
import type { Job } from '../job.ts';
import { type Placed, parametersOf, rankingsBy } from './analysis.ts';
import { findHashtags, type Hashtag } from './hashtags.ts';

type Settings = Omit<TopicSettings, 'tag'>;
export type Topic = Pick<InfluencersReport, 'topic' | 'warnings'>;

/** Keeps the posts that count on the cluster, since every later query reads them. */
export async function keepOriginals(job: Job, settings: Pick<Settings, 'exclude' | 'since'>): Promise<void> {
  job.set({ ...parametersOf(settings), exclude: (settings.exclude ?? []).map(typedHashtag) });
  await job.keep('tagged_originals');
}

/** The topic of each hashtag. From here on the queries can read them as `topics`. */
export async function findTopics(job: Job, tags: string[], settings: Settings): Promise<Topic[]> {
  await keepOriginals(job, settings);
  const known = await findHashtags(job, [...tags, ...(settings.hashtags ?? [])]);
  const named = (typed: string) => known.get(typedHashtag(typed)) as Hashtag;
  const isSearched = !settings.hashtags && settings.neighbours > 0;
  job.set({ tags: tags.map(typedHashtag), limit: settings.neighbours });
  const similar = isSearched
    ? await job.rows<Hashtag & Placed & { subject: string }>('similar_hashtags')
    : [];
  const neighboursOf = rankingsBy(similar, ({ subject }) => subject);
  const excluded = settings.exclude?.map(typedHashtag) ?? [];
  const given = settings.hashtags?.map(named).filter(({ hashtag }) => !excluded.includes(hashtag));

  const topics = tags.map(named).map((own) => {
    const members = [...new Set([own, ...(given ?? neighboursOf.get(own.hashtag) ?? [])])];
    const weights = halvingWeights(members.length);
    return {
      topic: members.map(({ hashtag, label }, rank) => ({ hashtag, label, weight: weights[rank] })),
      warnings:
        isSearched && members.length === 1 ? [noNeighbourWarning(own.hashtag, own.posts, settings)] : [],
    };
  });
  job.set({ topics: topics.map(({ topic }) => topic) });
  return topics;
}
