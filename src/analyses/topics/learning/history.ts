// A hashtag's past and future at a cut in time: what a ranking may see, and what it should have foretold.
import { degreeOf, rowOf } from '../../../corpus/adjacency.ts';
import { engagementOf } from '../../../corpus/indexes.ts';
import { topOf } from '../../ranking.ts';
import { type Usage, usageAmong, usedHashtags } from '../usage.ts';

export interface Thresholds {
  minAuthors: number;
  minPosts: number;
  maxHashtags: number;
}

export interface Split {
  cutMs: number;
  /** Each user's likes and reposts on the hashtag from the cut on. */
  gains: Map<number, number>;
}

/** The most used first. */
export function busyHashtags(usage: Usage, { minAuthors, minPosts, maxHashtags }: Thresholds): number[] {
  const postCount = (tag: number) => degreeOf(usage.posts, tag);
  const busy = usedHashtags(usage).filter(
    (tag) => postCount(tag) >= minPosts && degreeOf(usage.authors.byTag, tag) >= minAuthors,
  );
  return topOf(busy, maxHashtags, postCount).map(({ index }) => index);
}

/** Cuts where `share` of the hashtag's dated posts have been made. Undefined when either side would be empty. */
export function splitAt(usage: Usage, tag: number, share: number): Split | undefined {
  const { corpus } = usage;
  const { author, timeMs } = corpus.posts;
  const { likes, reposts } = engagementOf(corpus);
  const posts = rowOf(usage.posts, tag);
  const times = Float64Array.from(posts, (post) => timeMs[post]).filter((time) => !Number.isNaN(time));
  const cutMs = times.sort()[Math.floor(times.length * share)];

  const gains = new Map<number, number>();
  for (const post of posts) {
    const gain = likes[post] + reposts[post];
    if (timeMs[post] >= cutMs && author[post] >= 0 && gain > 0)
      gains.set(author[post], (gains.get(author[post]) ?? 0) + gain);
  }
  return gains.size > 0 && times[0] < cutMs ? { cutMs, gains } : undefined;
}

export function usageBefore({ corpus, visible }: Usage, cutMs: number): Usage {
  const before = visible.slice();
  for (let post = 0; post < before.length; post++) if (!(corpus.posts.timeMs[post] < cutMs)) before[post] = 0;
  return usageAmong(corpus, before);
}
