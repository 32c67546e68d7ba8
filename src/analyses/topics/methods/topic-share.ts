// A user's share of each hashtag's reposts, likes and followers (Daskalakis 2020).
import { rowOf } from '../../../corpus/adjacency.ts';
import { derived } from '../../../corpus/derived.ts';
import { engagementOf } from '../../../corpus/indexes.ts';
import { ratio } from '../../rows.ts';
import type { Influence } from '../presets.ts';
import type { Topic } from '../topic.ts';
import { authorsOf, type Scores } from './method.ts';

const rawFollowers = derived(({ users }) => users.followers.map((count) => count || 0));
const logFollowers = derived((corpus) => rawFollowers(corpus).map(Math.log1p));

export function topicShare(topic: Topic, { weights, followers: scale }: Influence): Scores {
  const { corpus, posts, authors } = topic.usage;
  const engagement = engagementOf(corpus);
  const audience = scale === 'raw' ? rawFollowers(corpus) : logFollowers(corpus);
  const [reposts, likes, followers] = weights.map(() => new Float64Array(corpus.users.count));

  topic.tags.forEach((tag, rank) => {
    const [repostWeight, likeWeight, followerWeight] = weights.map((weight) => weight * topic.weights[rank]);
    const tagged = rowOf(posts, tag);
    addShares(reposts, tagged, corpus.posts.author, engagement.reposts, repostWeight);
    addShares(likes, tagged, corpus.posts.author, engagement.likes, likeWeight);
    const users = rowOf(authors.byTag, tag);
    const unit = scale === 'raw' ? followerWeight : ratio(followerWeight, sumAt(audience, users));
    for (let i = 0; i < users.length; i++) followers[users[i]] += unit * audience[users[i]];
  });
  return {
    users: authorsOf(topic),
    scoreOf: (user) => reposts[user] + likes[user] + followers[user],
    partsOf: (user) => ({ reposts: reposts[user], likes: likes[user], followers: followers[user] }),
  };
}

/** Divides `weight` among the authors of `posts`, in proportion to their posts' `amounts`. */
function addShares(
  shares: Float64Array,
  posts: Int32Array,
  author: Int32Array,
  amounts: Float64Array,
  weight: number,
) {
  const unit = ratio(weight, sumAt(amounts, posts));
  for (let i = 0; i < posts.length; i++) {
    const user = author[posts[i]];
    if (user >= 0) shares[user] += unit * amounts[posts[i]];
  }
}

function sumAt(values: Float64Array, indexes: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indexes.length; i++) sum += values[indexes[i]];
  return sum;
}
