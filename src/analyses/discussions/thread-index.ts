import { type Adjacency, groupBy } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';

export interface ThreadIndex {
  /** `replyTo`, but for the first post of any loop of replies, which becomes a root. */
  parent: Int32Array;
  replies: Adjacency;
  /** Each post's discussion, named by its first root. */
  discussionOf: Int32Array;
  /** A discussion has several roots when given answers join reply trees. */
  roots: Adjacency;
}

export const threadIndexOf = derived((corpus): ThreadIndex => {
  const { count } = corpus.posts;
  const parent = withoutLoops(corpus.posts.replyTo);
  const discussionOf = joinTrees(parent, corpus.answers);
  const rootGroups = discussionOf.map((discussion, post) => (parent[post] < 0 ? discussion : -1));
  return { parent, replies: groupBy(parent, count), discussionOf, roots: groupBy(rootGroups, count) };
});

function withoutLoops(replyTo: Int32Array): Int32Array {
  const parent = Int32Array.from(replyTo);
  const walkedFrom = new Int32Array(parent.length).fill(-1);
  for (let start = 0; start < parent.length; start++) {
    let post = start;
    for (; post >= 0 && walkedFrom[post] < 0; post = parent[post]) walkedFrom[post] = start;
    if (post < 0 || walkedFrom[post] !== start) continue;
    let first = post;
    for (let other = parent[post]; other !== post; other = parent[other]) first = Math.min(first, other);
    parent[first] = -1;
  }
  return parent;
}

/** Union-find, starting from the reply trees. */
function joinTrees(parent: Int32Array, answers: Corpus['answers']): Int32Array {
  const leader = parent.map((above, post) => (above < 0 ? post : above));
  function find(start: number): number {
    let post = start;
    for (; leader[post] !== post; post = leader[post]) leader[post] = leader[leader[post]];
    return post;
  }
  answers.from.forEach((from, answer) => {
    const ends = [find(from), find(answers.to[answer])];
    leader[Math.max(...ends)] = Math.min(...ends);
  });
  return leader.map((_, post) => find(post));
}
