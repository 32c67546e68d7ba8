// A corpus's word index: built on first use, and kept beside the snapshot when there is one.
import type { Corpus } from '../../corpus/corpus.ts';
import { buildWordIndex, type WordIndex } from './index-builder.ts';

const indexes = new WeakMap<Corpus, WordIndex>();

export function wordIndexOf(corpus: Corpus): WordIndex {
  const index = readyWordIndex(corpus) ?? buildWordIndex(corpus.posts);
  indexes.set(corpus, index);
  return index;
}

/** The index, if it need not be built. */
export function readyWordIndex(corpus: Corpus): WordIndex | undefined {
  return indexes.get(corpus);
}
