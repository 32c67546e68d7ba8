import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { type Query, useFilter, useQuery } from '../../lib/router.ts';

/** As a topic, every original post that passes the filter. */
export const ALL_POSTS = '-is:repost';

/** The address's parameters, which have the API's names, as each of a topic's routes takes them. */
export function useTopicSettings(tag: string) {
  const { preset, exclude, neighbours, weights, method, discount, limit, group, by } = useQuery();
  const given = useFilter();
  // A search is both the topic and the filter, but a topic is measured against the posts outside it.
  const filter: Query = { ...given, match: given.match === tag ? undefined : given.match };
  const similarity = { ...filter, preset, exclude };
  const topic = { ...similarity, neighbours };
  return {
    filter,
    similarity,
    influence: { ...topic, weights },
    leaders: { ...topic, weights, method, discount, limit },
    links: { ...topic, discount, group, by },
  };
}

/** The query for a topic's own posts within the filter: a hashtag's are those that carry it. */
export function postsQuery({ query, topic }: InfluencersReport, { match }: Query): string {
  const own = query ?? `#${topic[0].hashtag}`;
  return match ? `(${own}) (${match})` : own;
}
