// Runs of about a thousand posts in time order. Chance is judged within one, so that two accounts which are merely
// busy in the same hour or week do not look alike.
import { degreeOf, EdgeList, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { findEdge } from '../sorted.ts';

const STRATUM_POSTS = 1000;

export interface Strata {
  ofPost: Int32Array;
  sizes: number[];
  /** From an account to the strata that it posted in, with how often. */
  byAccount: WeightedAdjacency;
}

/** `posts` are in time order. Reposts and other posts never share a stratum. */
export function strataOf(corpus: Corpus, posts: Int32Array): Strata {
  const { author, repostOf, count } = corpus.posts;
  const ofPost = new Int32Array(count);
  const sizes: number[] = [];
  const memberships = new EdgeList();
  for (const areReposts of [true, false]) {
    const alike = posts.filter((post) => repostOf[post] >= 0 === areReposts);
    const strata = Math.max(1, Math.floor(alike.length / STRATUM_POSTS));
    const first = sizes.length;
    alike.forEach((post, place) => {
      const stratum = first + Math.floor((place * strata) / alike.length);
      ofPost[post] = stratum;
      sizes[stratum] = (sizes[stratum] ?? 0) + 1;
      memberships.add(author[post], stratum);
    });
  }
  return { ofPost, sizes, byAccount: memberships.toCounts(corpus.users.count) };
}

export function postsIn({ byAccount }: Strata, account: number, stratum: number): number {
  const edge = findEdge(byAccount, account, stratum);
  return edge < 0 ? 0 : byAccount.weights[edge];
}

/** The posts of `account` in the strata where `other` has one. */
export function postsBeside(strata: Strata, account: number, other: number): number {
  const { offsets, targets, weights } = strata.byAccount;
  const isShorter = degreeOf(strata.byAccount, account) <= degreeOf(strata.byAccount, other);
  const walked = isShorter ? account : other;
  let posts = 0;
  for (let edge = offsets[walked]; edge < offsets[walked + 1]; edge++) {
    if (!isShorter) posts += postsIn(strata, account, targets[edge]);
    else if (findEdge(strata.byAccount, other, targets[edge]) >= 0) posts += weights[edge];
  }
  return posts;
}
