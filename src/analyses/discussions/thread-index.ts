import { type Adjacency, degreeOf, groupBy, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';

export interface ThreadIndex {
  /** `replyTo`, but for the first post of any loop of replies, which becomes a root. */
  parent: Int32Array;
  replies: Adjacency;
  /** Each post's discussion, named by its root with the lowest key. */
  discussionOf: Int32Array;
  /** A discussion has several roots when given answers join reply trees, or a post's parent is unknown. */
  roots: Adjacency;
}

export const threadIndexOf = derived((corpus): ThreadIndex => {
  const { count } = corpus.posts;
  const parent = withoutLoops(corpus.posts.replyTo);
  const discussionOf = joinTrees(parent, corpus.answers, corpus.posts.thread);
  const rootGroups = discussionOf.map((discussion, post) => (parent[post] < 0 ? discussion : -1));
  const roots = groupBy(rootGroups, count);
  leadWithThreadRoots(roots, corpus.posts.thread);
  return { parent, replies: groupBy(parent, count), discussionOf, roots };
});

/** The post that others name as their thread opens the discussion, whatever its key. */
function leadWithThreadRoots(roots: Adjacency, thread: Int32Array): void {
  const isNamed = new Uint8Array(thread.length);
  for (const root of thread) if (root >= 0) isNamed[root] = 1;
  for (let discussion = 0; discussion < thread.length; discussion++) {
    if (degreeOf(roots, discussion) > 1)
      rowOf(roots, discussion).sort((a, b) => isNamed[b] - isNamed[a] || a - b);
  }
}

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
function joinTrees(parent: Int32Array, answers: Corpus['answers'], thread: Int32Array): Int32Array {
  const leader = parent.map((above, post) => (above < 0 ? post : above));
  function find(start: number): number {
    let post = start;
    for (; leader[post] !== post; post = leader[post]) leader[post] = leader[leader[post]];
    return post;
  }
  function join(a: number, b: number): void {
    const [first, second] = [find(a), find(b)];
    leader[Math.max(first, second)] = Math.min(first, second);
  }
  for (let answer = 0; answer < answers.from.length; answer++) join(answers.from[answer], answers.to[answer]);
  for (let post = 0; post < thread.length; post++) if (thread[post] >= 0) join(post, thread[post]);
  return leader.map((_, post) => find(post));
}
