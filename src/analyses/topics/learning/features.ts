// What the learned method knows of a hashtag's authors. Time is counted in the hashtag's own posts, since one
// hashtag lives for a day and another for years.
import { rowOf } from '../../../corpus/adjacency.ts';
import { engagementOf, repostsOf } from '../../../corpus/indexes.ts';
import type { Usage } from '../usage.ts';

/** Each is on a logarithmic scale. */
export const FEATURES = [
  'recentPosts',
  'steadiness',
  'reposting',
  'recentEngagement',
  'typicalEngagement',
  'followers',
] as const;

const HALF_LIVES_IN_HISTORY = 6;
/** Steadiness is the number of these parts of the history in which the user posted. */
const PERIODS = 10;
/** Followers are capped here among the authors: the model would extrapolate wildly to one passing celebrity. */
const FOLLOWER_QUANTILE = 0.99;

export interface Candidates {
  users: number[];
  /** A row of `FEATURES` for each user. */
  features: Float64Array;
}

/** The hashtag's authors, as they were before `cutMs` when that is given. */
export function candidatesOf({ corpus, posts, visible }: Usage, tag: number, cutMs?: number): Candidates {
  const { author, timeMs } = corpus.posts;
  const { likes, reposts } = engagementOf(corpus);
  const isPast = (post: number) => cutMs === undefined || timeMs[post] < cutMs;
  const history = rowOf(posts, tag)
    .filter(isPast)
    .sort((a, b) => (timeMs[a] || 0) - (timeMs[b] || 0) || a - b);

  const tallies = new Map<number, Tally>();
  history.forEach((post, place) => {
    if (author[post] < 0) return;
    const tally = tallies.get(author[post]) ?? new Tally();
    tallies.set(author[post], tally);
    tally.add((place + 1) / history.length, likes[post] + reposts[post]);
  });
  for (const post of history) {
    for (const repost of rowOf(repostsOf(corpus), post)) {
      const tally = tallies.get(author[repost]);
      if (tally && visible[repost] && isPast(repost)) tally.reposting++;
    }
  }
  const followers = Float64Array.from(tallies.keys(), (user) => corpus.users.followers[user] || 0);
  const ceiling = followers.toSorted()[Math.floor(FOLLOWER_QUANTILE * (followers.length - 1))];
  const features = new Float64Array(tallies.size * FEATURES.length);
  [...tallies.values()].forEach((tally, row) => {
    features.set(tally.toFeatures(Math.min(followers[row], ceiling)), row * FEATURES.length);
  });
  return { users: [...tallies.keys()], features };
}

class Tally {
  reposting = 0;
  private posts = 0;
  private recentPosts = 0;
  private recentEngagement = 0;
  private logEngagement = 0;
  private periods = 0;
  private lastPeriod = -1;

  /** Posts come in order; `position` runs from 0 to 1 through the history. */
  add(position: number, engagement: number): void {
    const recency = 2 ** (HALF_LIVES_IN_HISTORY * (position - 1));
    const period = Math.ceil(position * PERIODS);
    this.posts++;
    this.recentPosts += recency;
    this.recentEngagement += recency * engagement;
    this.logEngagement += Math.log1p(engagement);
    if (period !== this.lastPeriod) this.periods++;
    this.lastPeriod = period;
  }

  toFeatures(followers: number): number[] {
    // One imagined post without engagement keeps a single lucky post from looking typical.
    const typicalEngagement = this.logEngagement / (this.posts + 1);
    const counts = [this.recentPosts, this.periods, this.reposting, this.recentEngagement];
    return [...counts.map(Math.log1p), typicalEngagement, Math.log1p(followers)];
  }
}
