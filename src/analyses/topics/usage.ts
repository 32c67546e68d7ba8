// Who used each hashtag and with which URLs, over the original posts that a filter lets through.
import { type Adjacency, transpose, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { Column, indexesWhere, int32Column } from '../../corpus/arrays.ts';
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
    authors: countEntries(posts, corpus.users.count, (post, count) => {
      if (author[post] >= 0) count(author[post]);
    }),
    urls: countEntries(posts, corpus.urls.count, (post, count) => {
      for (let edge = urls.offsets[post]; edge < urls.offsets[post + 1]; edge++) count(urls.targets[edge]);
    }),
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

function countEntries(
  posts: Adjacency,
  entryCount: number,
  forEachEntry: (post: number, count: (entry: number) => void) => void,
): CountMatrix {
  const offsets = new Int32Array(posts.offsets.length);
  const entries = int32Column();
  const counts = new Column<Float64Array>(Float64Array);
  const slotOf = new Int32Array(entryCount).fill(-1);
  let rowStart = 0;
  const count = (entry: number) => {
    if (slotOf[entry] >= rowStart) counts.values[slotOf[entry]]++;
    else {
      slotOf[entry] = entries.length;
      entries.push(entry);
      counts.push(1);
    }
  };
  for (let tag = 0; tag + 1 < offsets.length; tag++) {
    for (let edge = posts.offsets[tag]; edge < posts.offsets[tag + 1]; edge++)
      forEachEntry(posts.targets[edge], count);
    offsets[tag + 1] = rowStart = entries.length;
  }
  // Transposing twice sorts each row.
  const byEntry = transpose({ offsets, targets: entries.view(), weights: counts.view() }, entryCount);
  return { byTag: transpose(byEntry, offsets.length - 1), byEntry };
}
