// A corpus's word index: built on first use, and kept beside the snapshot when there is one.
import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import type { Corpus } from '../../corpus/corpus.ts';
import { readSnapshot, writeSnapshot } from '../../corpus/snapshot.ts';
import { buildWordIndex, type WordIndex } from './index-builder.ts';

/** Raise it whenever `WordIndex`, or what a word is, changes. */
const INDEX_VERSION = 1;

const indexes = new WeakMap<Corpus, WordIndex>();

export function wordIndexOf(corpus: Corpus): WordIndex {
  return readyWordIndex(corpus) ?? keepWordIndex(corpus, buildWordIndex(corpus.posts));
}

/** The index, if it need not be built. */
export function readyWordIndex(corpus: Corpus): WordIndex | undefined {
  const { snapshot } = corpus;
  if (snapshot && !indexes.has(corpus)) {
    const stored = readSnapshot<WordIndex>(`${snapshot.path}.words`, stampOf(snapshot));
    if (stored) indexes.set(corpus, stored);
  }
  return indexes.get(corpus);
}

export function keepWordIndex(corpus: Corpus, index: WordIndex): WordIndex {
  indexes.set(corpus, index);
  const { snapshot } = corpus;
  if (!snapshot || !hasSnapshot(snapshot.path, snapshot.stamp)) return index;
  writeSnapshot(`${snapshot.path}.words`, stampOf(snapshot), index);
  // Someone may have been forgotten meanwhile, and their words must not come back to the disk.
  if (!hasSnapshot(snapshot.path, snapshot.stamp)) rmSync(`${snapshot.path}.words`, { force: true });
  return index;
}

/** A newer Unicode has more letters. */
function stampOf({ stamp }: { stamp: string }): string {
  return `${stamp} ${INDEX_VERSION} ${process.versions.unicode}`;
}

/** A snapshot's header begins with its version and stamp. */
function hasSnapshot(path: string, stamp: string): boolean {
  const written = Buffer.from(`"stamp":${JSON.stringify(stamp)}`);
  const head = Buffer.alloc(written.length + 64);
  try {
    const file = openSync(path, 'r');
    readSync(file, head);
    closeSync(file);
  } catch {
    return false;
  }
  return head.includes(written);
}
