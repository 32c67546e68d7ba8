// Who passed a post to whom. Time alone never decides: the previous sharer is nearly always the wrong guess.
import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { repostsOf } from '../../corpus/indexes.ts';
import { findEdge } from '../sorted.ts';
import type { Source } from './schemas.ts';

/** Shares are numbered in time order. Share 0 is the post itself, and has no parent or source. */
export interface Tree {
  posts: number[];
  parents: number[];
  sources: (Source | null)[];
}

/** Each account's first share among the visible reposts. */
export function treeOf(corpus: Corpus, root: number, visible: Uint8Array): Tree {
  const { author, timeMs, repostOf, via } = corpus.posts;
  const timeOf = (post: number) => (Number.isNaN(timeMs[post]) ? Number.MAX_VALUE : timeMs[post]);
  const reposts = rowOf(repostsOf(corpus), root)
    .filter((repost) => visible[repost])
    .sort((a, b) => timeOf(a) - timeOf(b) || a - b);
  const posts: number[] = [];
  const byAccount = new Map<number, number>();
  const anonymous = new Map<number, number>();
  const shareOf = (post: number) => (author[post] < 0 ? anonymous.get(post) : byAccount.get(author[post]));
  for (const post of [root, ...reposts]) {
    if (shareOf(post) !== undefined) continue;
    if (author[post] < 0) anonymous.set(post, posts.length);
    else byAccount.set(author[post], posts.length);
    posts.push(post);
  }

  const tree: Tree = { posts, parents: [-1], sources: [null] };
  for (let share = 1; share < posts.length; share++) {
    const named = via[posts[share]];
    const recorded = named === root || repostOf[named] === root ? shareOf(named) : undefined;
    const isRecorded = recorded !== undefined && recorded !== share;
    // A share of unknown time is known to follow only the post itself.
    const earlier = Number.isNaN(timeMs[posts[share]]) ? 1 : share;
    const parent = isRecorded
      ? recorded
      : latestFollowed(corpus, posts, byAccount, author[posts[share]], earlier);
    tree.parents.push(Math.max(0, parent));
    tree.sources.push(isRecorded ? 'recorded' : parent < 0 ? 'unknown' : 'inferred');
  }
  breakCycles(tree);
  return tree;
}

/** Of the first `earlier` shares, the last by someone whom the account follows, or -1. It walks the shorter list. */
function latestFollowed(
  corpus: Corpus,
  posts: number[],
  byAccount: Map<number, number>,
  account: number,
  earlier: number,
): number {
  if (account < 0) return -1;
  const { follows } = corpus;
  if (earlier < degreeOf(follows, account)) {
    let share = earlier - 1;
    while (share >= 0 && findEdge(follows, account, corpus.posts.author[posts[share]]) < 0) share--;
    return share;
  }
  let latest = -1;
  for (let edge = follows.offsets[account]; edge < follows.offsets[account + 1]; edge++) {
    const share = byAccount.get(follows.targets[edge]) ?? -1;
    if (share < earlier && share > latest) latest = share;
  }
  return latest;
}

/** Clocks differ, so a recorded parent may be dated later. Should that close a circle, its earliest share is cut loose. */
function breakCycles({ parents, sources }: Tree): void {
  const walkOf = new Array<number>(parents.length).fill(0);
  for (let start = 1; start < parents.length; start++) {
    let share = start;
    for (; share > 0 && walkOf[share] === 0; share = parents[share]) walkOf[share] = start;
    if (walkOf[share] !== start) continue;
    let earliest = share;
    for (let other = parents[share]; other !== share; other = parents[other])
      earliest = Math.min(earliest, other);
    parents[earliest] = 0;
    sources[earliest] = 'unknown';
  }
}
