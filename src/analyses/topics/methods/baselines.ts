// Rankings of a topic's authors that are blind to how their posts on it fared.

import { rowOf } from '../../../corpus/adjacency.ts';
import { postsByAuthor } from '../../../corpus/indexes.ts';
import { DAY_MS } from '../../../model/time.ts';
import { missingPartsWarnings } from '../common.ts';
import type { Topic } from '../topic.ts';
import { authorsOf, type Scores, wholeScores } from './method.ts';

const RECENT_POSTS = 100;

export function byFollowers(topic: Topic): Scores {
  const { followers } = topic.usage.corpus.users;
  return followerScores('followers', topic, (user) => followers[user] || 0);
}

/** A plain count of the user's posts with the topic's first hashtag. */
export function byPosts({ usage: { authors }, tags: [tag] }: Topic): Scores {
  const { offsets, weights } = authors.byTag;
  const posts = new Map(
    Array.from(rowOf(authors.byTag, tag), (user, at) => [user, weights[offsets[tag] + at]]),
  );
  return wholeScores('posts', posts.keys(), (user) => posts.get(user) ?? 0);
}

/** In the manner of InfluenceTracker (Razis and Anagnostopoulos 2014). */
export function byAccount(topic: Topic): Scores {
  const { corpus, originals } = topic.usage;
  const postsPerDay = (user: number) => {
    const posts = rowOf(postsByAuthor(corpus), user).filter((post) => originals[post]);
    const dated = Float64Array.from(posts, (post) => corpus.posts.timeMs[post]).filter(
      (time) => !Number.isNaN(time),
    );
    const recent = dated.sort().subarray(-RECENT_POSTS);
    if (recent.length === 0) return Math.min(posts.length, RECENT_POSTS);
    return recent.length / Math.max(1, (recent[recent.length - 1] - recent[0]) / DAY_MS);
  };
  return followerScores('account', topic, (user) => {
    const followers = corpus.users.followers[user] || 0;
    const following = Math.max(1, corpus.users.following[user] || 0);
    return postsPerDay(user) * Math.floor(Math.log10(1 + followers)) * Math.log10(1 + followers / following);
  });
}

function followerScores(part: string, topic: Topic, scoreOf: (user: number) => number): Scores {
  const users = authorsOf(topic);
  const { followers } = topic.usage.corpus.users;
  const isMissing = users.length > 0 && !users.some((user) => followers[user] > 0);
  return { ...wholeScores(part, users, scoreOf), warnings: missingPartsWarnings({ followers: isMissing }) };
}
