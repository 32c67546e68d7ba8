// A user's share of each hashtag's reposts, likes and followers (Daskalakis 2020).
import type { Adjacency } from '../../../corpus/adjacency.ts';
import { derived } from '../../../corpus/derived.ts';
import { engagementOf } from '../../../corpus/indexes.ts';
import { ratio } from '../../rows.ts';
import { missingPartsWarnings } from '../common.ts';
import type { Influence } from '../presets.ts';
import type { Topic } from '../topic.ts';
import type { Usage } from '../usage.ts';
import { authorsOf, type Scores } from './method.ts';

/** An amount for each edge of `authors.byTag`, and each hashtag's total, which includes posts without an author. */
interface Amounts {
  byAuthor: Float64Array;
  totals: Float64Array;
  /** Fills in a hashtag's part of both, the first time that it is asked for. */
  sum(tag: number): void;
}

const rawFollowers = derived(({ users }) => users.followers.map((count) => count || 0));
const logFollowers = derived((corpus) => rawFollowers(corpus).map(Math.log1p));
const repostAmounts = derived((usage: Usage) => sumByAuthor(usage, engagementOf(usage.corpus).reposts));
const likeAmounts = derived((usage: Usage) => sumByAuthor(usage, engagementOf(usage.corpus).likes));

export function topicShare(topic: Topic, { weights, followers: scale }: Influence): Scores {
  const { usage } = topic;
  const { byTag } = usage.authors;
  const audience = scale === 'raw' ? rawFollowers(usage.corpus) : logFollowers(usage.corpus);
  const [reposts, likes, followers] = weights.map(() => new Float64Array(audience.length));
  for (const [rank, tag] of topic.tags.entries()) {
    const [repostWeight, likeWeight, followerWeight] = weights.map((weight) => weight * topic.weights[rank]);
    addShares(reposts, byTag, tag, repostAmounts(usage), repostWeight);
    addShares(likes, byTag, tag, likeAmounts(usage), likeWeight);
    const unit = scale === 'raw' ? followerWeight : ratio(followerWeight, audienceOf(byTag, tag, audience));
    addAudience(followers, byTag, tag, audience, unit);
  }
  const users = authorsOf(topic);
  const lacks = (shares: Float64Array, part: number) =>
    weights[part] > 0 && users.length > 0 && !users.some((user) => shares[user] > 0);
  return {
    users,
    warnings: missingPartsWarnings({
      reposts: lacks(reposts, 0),
      likes: lacks(likes, 1),
      followers: lacks(followers, 2),
    }),
    scoreOf: (user) => reposts[user] + likes[user] + followers[user],
    partsOf: (user) => ({ reposts: reposts[user], likes: likes[user], followers: followers[user] }),
  };
}

function addShares(
  shares: Float64Array,
  authors: Adjacency,
  tag: number,
  amounts: Amounts,
  weight: number,
): void {
  const { offsets, targets } = authors;
  const { byAuthor } = amounts;
  amounts.sum(tag);
  const unit = ratio(weight, amounts.totals[tag]);
  for (let edge = offsets[tag], end = offsets[tag + 1]; edge < end; edge++)
    shares[targets[edge]] += unit * byAuthor[edge];
}

function audienceOf({ offsets, targets }: Adjacency, tag: number, audience: Float64Array): number {
  let sum = 0;
  for (let edge = offsets[tag], end = offsets[tag + 1]; edge < end; edge++) sum += audience[targets[edge]];
  return sum;
}

function addAudience(
  shares: Float64Array,
  authors: Adjacency,
  tag: number,
  audience: Float64Array,
  unit: number,
): void {
  const { offsets, targets } = authors;
  for (let edge = offsets[tag], end = offsets[tag + 1]; edge < end; edge++) {
    shares[targets[edge]] += unit * audience[targets[edge]];
  }
}

function sumByAuthor({ corpus, posts, authors: { byTag } }: Usage, amountOf: Float64Array): Amounts {
  const { author } = corpus.posts;
  const byAuthor = new Float64Array(byTag.targets.length);
  const totals = new Float64Array(posts.offsets.length - 1);
  const edgeOf = new Int32Array(corpus.users.count);
  const isSummed = new Uint8Array(totals.length);
  function sum(tag: number): void {
    if (isSummed[tag]) return;
    isSummed[tag] = 1;
    for (let edge = byTag.offsets[tag]; edge < byTag.offsets[tag + 1]; edge++)
      edgeOf[byTag.targets[edge]] = edge;
    for (let at = posts.offsets[tag]; at < posts.offsets[tag + 1]; at++) {
      const post = posts.targets[at];
      totals[tag] += amountOf[post];
      if (author[post] >= 0) byAuthor[edgeOf[author[post]]] += amountOf[post];
    }
  }
  return { byAuthor, totals, sum };
}
