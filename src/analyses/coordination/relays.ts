// Accounts that repost whatever carries a hashtag. Any two of them look coordinated, so those reposts are set aside.

import { degreeOf, groupBy, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { postsByHashtag } from '../../corpus/indexes.ts';
import { DAY_MS } from '../../model/time.ts';

const MIN_POSTS = 30;
const MIN_AUTHORS = 20;
const MIN_SHARE = 0.25;

export interface Relay {
  account: number;
  hashtags: number[];
  reposts: number[];
}

/** `posts` are those under test, in time order. The busiest relay comes first. */
export function findRelays(corpus: Corpus, posts: Int32Array, visible: Uint8Array): Relay[] {
  const { author, repostOf, hashtags } = corpus.posts;
  const reposts = posts.filter((post) => repostOf[post] >= 0);
  const byAccount = groupBy(
    reposts.map((repost) => author[repost]),
    corpus.users.count,
    reposts,
  );
  const isRelayed = relayTest(corpus, reposts, visible);
  const relays: Relay[] = [];
  for (let account = 0; account < corpus.users.count; account++) {
    if (degreeOf(byAccount, account) < MIN_POSTS) continue;
    const own = [...rowOf(byAccount, account)];
    const byTag = new Map<number, number[]>();
    for (const original of new Set(own.map((repost) => repostOf[repost]))) {
      for (const tag of rowOf(hashtags, original)) {
        if (!byTag.get(tag)?.push(original)) byTag.set(tag, [original]);
      }
    }
    const tags = new Set([...byTag].filter(([tag, of]) => isRelayed(tag, of)).map(([tag]) => tag));
    if (tags.size === 0) continue;
    relays.push({
      account,
      hashtags: [...tags].sort((a, b) => a - b),
      reposts: own.filter((repost) => rowOf(hashtags, repostOf[repost]).some((tag) => tags.has(tag))),
    });
  }
  return relays.sort((a, b) => b.reposts.length - a.reposts.length || a.account - b.account);
}

/** Whether these originals are a large share of what carried the hashtag on the days when they were written. */
function relayTest(corpus: Corpus, reposts: Int32Array, visible: Uint8Array) {
  const { author, repostOf, timeMs } = corpus.posts;
  // An original of unknown time is dated by its first repost.
  const writtenMs = timeMs.map((time, post) => (visible[post] && repostOf[post] < 0 ? time : Number.NaN));
  for (const repost of reposts) {
    const original = repostOf[repost];
    if (Number.isNaN(writtenMs[original]))
      writtenMs[original] = Number.isNaN(timeMs[original]) ? timeMs[repost] : timeMs[original];
  }
  const dayOf = (post: number) => Math.floor(writtenMs[post] / DAY_MS);
  const dailyCounts = new Map<number, Map<number, number>>();
  const dailyCountsOf = (tag: number) => {
    let counts = dailyCounts.get(tag);
    if (counts) return counts;
    counts = new Map();
    for (const post of rowOf(postsByHashtag(corpus), tag))
      counts.set(dayOf(post), (counts.get(dayOf(post)) ?? 0) + 1);
    dailyCounts.set(tag, counts);
    return counts;
  };
  return (tag: number, originals: number[]): boolean => {
    if (originals.length < MIN_POSTS) return false;
    const authors = new Set(originals.map((post) => author[post]).filter((user) => user >= 0));
    if (authors.size < MIN_AUTHORS) return false;
    let written = 0;
    for (const day of new Set(originals.map(dayOf))) written += dailyCountsOf(tag).get(day) ?? 0;
    return originals.length >= MIN_SHARE * written;
  };
}
