// Who used each hashtag and with which URLs, over the original posts that a filter lets through.
import { type Adjacency, countRepeats, transpose, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { indexesWhere, int32Column } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { postsByHashtag } from '../../corpus/indexes.ts';
import { type Filter, filterOf, visiblePosts } from '../filter.ts';

/** Post counts as a sparse matrix, both ways round. An entry is an author or a URL. */
export interface CountMatrix {
  byTag: WeightedAdjacency;
  byEntry: WeightedAdjacency;
}

export interface Usage {
  corpus: Corpus;
  /** 1 for each post that passes the filter. */
  visible: Uint8Array;
  /** 1 for each of those that counts. */
  originals: Uint8Array;
  /** From a hashtag to its posts that count, ascending. A query's usage has one row, of its matches. */
  posts: Adjacency;
  authors: CountMatrix;
  urls: CountMatrix;
}

const cachedUsage = derivedWith(4, (corpus, filter: Filter) =>
  usageAmong(corpus, visiblePosts(corpus, filter)),
);

export function usageOf(corpus: Corpus, filter: Filter): Usage {
  return cachedUsage(corpus, filterOf(filter));
}

/** `visible` holds 1 for each post to look at. Reposts among them are left out. */
export function usageAmong(corpus: Corpus, visible: Uint8Array): Usage {
  const originals = originalsMask(corpus, visible);
  const posts = keepTargets(postsByHashtag(corpus), (post) => originals[post]);
  return usageWithPosts({ corpus, visible, originals }, posts);
}

export function originalsMask({ posts: { repostOf } }: Corpus, visible: Uint8Array): Uint8Array {
  const originals = visible.slice();
  for (let post = 0; post < originals.length; post++) if (repostOf[post] >= 0) originals[post] = 0;
  return originals;
}

/** Each row of `posts` stands for a hashtag. */
export function usageWithPosts(
  { corpus, visible, originals }: Pick<Usage, 'corpus' | 'visible' | 'originals'>,
  posts: Adjacency,
): Usage {
  const { author, urls } = corpus.posts;
  return {
    corpus,
    visible,
    originals,
    posts,
    authors: countEntries(authorsOf(posts, author), corpus.users.count),
    urls: countEntries(urlsOf(posts, urls), corpus.urls.count),
  };
}

/** The hashtags that have a post that counts. */
export function usedHashtags({ corpus, posts: { offsets } }: Usage): Int32Array {
  return indexesWhere(corpus.hashtags.count, (tag) => offsets[tag + 1] > offsets[tag]);
}

export function keepTargets(graph: Adjacency, keeps: (target: number) => unknown): Adjacency {
  const offsets = new Int32Array(graph.offsets.length);
  const targets = new Int32Array(graph.targets.length);
  let kept = 0;
  for (let row = 1; row < offsets.length; row++) {
    for (let edge = graph.offsets[row - 1]; edge < graph.offsets[row]; edge++) {
      if (keeps(graph.targets[edge])) targets[kept++] = graph.targets[edge];
    }
    offsets[row] = kept;
  }
  return { offsets, targets: targets.subarray(0, kept) };
}

/** Each row's authors, in no order and with repeats. */
function authorsOf(posts: Adjacency, author: Int32Array): Adjacency {
  const offsets = new Int32Array(posts.offsets.length);
  const targets = new Int32Array(posts.targets.length);
  for (let row = 1, found = 0; row < offsets.length; row++) {
    for (let edge = posts.offsets[row - 1]; edge < posts.offsets[row]; edge++) {
      const user = author[posts.targets[edge]];
      if (user >= 0) targets[found++] = user;
    }
    offsets[row] = found;
  }
  return { offsets, targets: targets.subarray(0, offsets.at(-1)) };
}

/** Likewise. */
function urlsOf(posts: Adjacency, urls: Adjacency): Adjacency {
  const offsets = new Int32Array(posts.offsets.length);
  const targets = int32Column();
  for (let row = 1; row < offsets.length; row++) {
    for (let edge = posts.offsets[row - 1]; edge < posts.offsets[row]; edge++) {
      const post = posts.targets[edge];
      for (let at = urls.offsets[post]; at < urls.offsets[post + 1]; at++) targets.push(urls.targets[at]);
    }
    offsets[row] = targets.length;
  }
  return { offsets, targets: targets.view() };
}

/** Transposing sorts each row, which brings its repeats together. */
function countEntries(entries: Adjacency, entryCount: number): CountMatrix {
  const byEntry = countRepeats(transpose(entries, entryCount));
  return { byTag: transpose(byEntry, entries.offsets.length - 1), byEntry };
}
