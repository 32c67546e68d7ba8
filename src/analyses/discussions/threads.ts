import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { Presence } from '../../model/facts.ts';
import { type Filter, filterOf, visiblePosts } from '../filter.ts';
import { threadIndexOf } from './thread-index.ts';

/** A post at its place in a discussion. */
export interface Entry {
  post: number;
  /** -1 where unknown, as for a missing post. */
  author: number;
  depth: number;
  /** Absent from the data, or filtered out above a post that is not. */
  missing: boolean;
}

/** The roots of each discussion of more than one post. */
export function allDiscussions(corpus: Corpus): Int32Array[] {
  const { roots, replies } = threadIndexOf(corpus);
  const discussions: Int32Array[] = [];
  for (let post = 0; post < corpus.posts.count; post++) {
    const trees = degreeOf(roots, post);
    if (trees > 1 || (trees === 1 && degreeOf(replies, post) > 0)) discussions.push(rowOf(roots, post));
  }
  return discussions;
}

/** Returns a function that lists the posts below some roots as one reads them: depth first, earlier replies first. */
export function threadReader(corpus: Corpus, filter: Filter): (roots: Iterable<number>) => Entry[] {
  const { replies } = threadIndexOf(corpus);
  const { author, presence, timeMs } = corpus.posts;
  const isFiltered = Object.values(filterOf(filter)).some((value) => value !== undefined);
  const visible = isFiltered ? visiblePosts(corpus, filter) : undefined;
  const timeOf = (post: number) => (Number.isNaN(timeMs[post]) ? Number.MAX_VALUE : timeMs[post]);
  const latestFirst = (a: Entry, b: Entry) => timeOf(b.post) - timeOf(a.post) || b.post - a.post;

  function entryOf(post: number, depth: number): Entry {
    const missing = visible ? !visible[post] : presence[post] === Presence.placeholder;
    return { post, author: missing ? -1 : author[post], depth, missing };
  }

  return (roots) => {
    const entries: Entry[] = [];
    const stack = Array.from(roots, (root) => entryOf(root, 0)).reverse();
    for (let entry = stack.pop(); entry; entry = stack.pop()) {
      entries.push(entry);
      if (degreeOf(replies, entry.post) === 0) continue;
      const depth = entry.depth + 1;
      const below = Array.from(rowOf(replies, entry.post), (reply) => entryOf(reply, depth));
      for (const reply of below.sort(latestFirst)) stack.push(reply);
    }
    return isFiltered ? withoutEmptyBranches(entries) : entries;
  };
}

/** Read backwards, a missing post is needed only when the last post kept lies below it. */
function withoutEmptyBranches(entries: Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (const entry of entries.toReversed()) {
    if (!entry.missing || entry.depth < (kept.at(-1)?.depth ?? 0)) kept.push(entry);
  }
  return kept.reverse();
}
