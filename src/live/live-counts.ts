import { type Period, periodOf } from '../analyses/trends/period.ts';
import { rankTrends, type UseIndex } from '../analyses/trends/rank.ts';
import type { TrendsSettings } from '../analyses/trends/schemas.ts';
import type { CountedTrend } from '../engines/cypher/trends.ts';
import { latestPlausibleMs } from '../model/future.ts';
import { matchesLanguage } from '../model/query/match.ts';
import type { PostUse } from '../store/uses.ts';
import { NewestPosts } from './newest-posts.ts';

/** Posts of any kind that are held only to tell the time, even when the newest ones are deleted. */
export const CLOCK_POSTS = 1000;

/** The newest uses of every hashtag, changed in place. What they can answer, they answer as the graph would. */
export class LiveCounts {
  private readonly byHashtag = new Map<string, Set<PostUse>>();
  private readonly tagged: NewestPosts;
  private readonly timed = new NewestPosts(CLOCK_POSTS);

  constructor(capacity: number) {
    this.tagged = new NewestPosts(capacity, (post) => this.unlist(post));
  }

  /** Drops the deleted posts. Then each use replaces any earlier one of the same post. */
  update(uses: PostUse[], deletedPosts: string[] = []): void {
    const sets = [this.tagged, this.timed];
    for (const key of deletedPosts) for (const posts of sets) posts.remove(key);
    for (const use of uses) {
      for (const posts of sets) posts.remove(use.key);
      if (!Number.isNaN(use.timeMs)) this.timed.add(use);
      if (use.hashtags.length > 0 && this.tagged.add(use)) this.list(use);
    }
    for (const posts of sets) posts.trim();
  }

  /** Undefined when the question reaches back to posts that have been dropped. */
  count(settings: TrendsSettings): { trends: CountedTrend[]; period: Period } | undefined {
    const times = Array.from(this.timed.values(), ({ timeMs }) => timeMs);
    // A post dated in the future must not tell the time, and these counts cannot report it.
    if (Math.max(...times) > latestPlausibleMs()) return undefined;
    if (times.length === 0 && this.timed.horizonMs !== undefined) return undefined;
    const period = periodOf(settings, times.length > 0 ? Math.max(...times) : Number.NaN);
    if (this.tagged.horizonMs !== undefined && !(period.earliestMs > this.tagged.horizonMs)) return undefined;
    const ranked = rankTrends(this.index(settings), settings, period);
    return {
      trends: ranked.map(({ counts, sample }) => ({ counts, sample: sample.map(({ key }) => key) })),
      period,
    };
  }

  private index({ lang, platform }: TrendsSettings): UseIndex<[string, Set<PostUse>], PostUse> {
    const isWanted = (use: PostUse) =>
      (!platform || use.key.startsWith(`${platform}:`)) && (!lang || matchesLanguage(use.lang ?? '', lang));
    return {
      tags: this.byHashtag,
      nameOf: ([name]) => name,
      usesOf: ([, uses]) => (lang || platform ? [...uses].filter(isWanted) : [...uses]),
      keyOf: (use) => use.key,
      timeOf: (use) => use.timeMs,
      accountOf: (use) => use.account,
    };
  }

  private list(use: PostUse): void {
    for (const name of use.hashtags) {
      if (!this.byHashtag.get(name)?.add(use)) this.byHashtag.set(name, new Set([use]));
    }
  }

  private unlist(use: PostUse): void {
    for (const name of use.hashtags) {
      const uses = this.byHashtag.get(name);
      if (uses?.delete(use) && uses.size === 0) this.byHashtag.delete(name);
    }
  }
}
