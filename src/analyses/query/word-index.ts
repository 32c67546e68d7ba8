// A corpus's word index: built on first use, and kept beside the snapshot when there is one.
import { rmSync } from 'node:fs';
import type { Corpus } from '../../corpus/corpus.ts';
import { readSnapshot, snapshotStamp, writeSnapshot } from '../../corpus/snapshot.ts';
import type { WordIndex } from './index-builder.ts';
import { type CheckedIndex, nextWordIndex } from './next-index.ts';

/** Raise it whenever `CheckedIndex`, or what a word is, changes. */
const INDEX_VERSION = 2;
/** A newer Unicode has more letters. */
const KIND = ` ${INDEX_VERSION} ${process.versions.unicode}`;
/** How long an index outlives its corpus, for the next one to start from. */
const LATEST_KEPT_MS = 30_000;

const indexes = new WeakMap<Corpus, CheckedIndex>();
let latest: { index: CheckedIndex; timer: NodeJS.Timeout } | undefined;

export function wordIndexOf(corpus: Corpus): WordIndex {
  return readyWordIndex(corpus) ?? keepWordIndex(corpus, nextWordIndex(corpus.posts, earlierIndex(corpus)));
}

/** The index, if it need not be built. */
export function readyWordIndex(corpus: Corpus): WordIndex | undefined {
  const { snapshot } = corpus;
  if (snapshot && !indexes.has(corpus)) {
    const stored = readSnapshot<CheckedIndex>(`${snapshot.path}.words`, snapshot.stamp + KIND);
    if (stored) indexes.set(corpus, stored);
  }
  return indexes.get(corpus);
}

function earlierIndex({ snapshot }: Corpus): CheckedIndex | undefined {
  if (latest || !snapshot) return latest?.index;
  const path = `${snapshot.path}.words`;
  const stamp = snapshotStamp(path);
  return stamp?.endsWith(KIND) ? readSnapshot<CheckedIndex>(path, stamp) : undefined;
}

function keepWordIndex(corpus: Corpus, index: CheckedIndex): WordIndex {
  indexes.set(corpus, index);
  clearTimeout(latest?.timer);
  latest = { index, timer: setTimeout(forgetLatest, LATEST_KEPT_MS).unref() };
  const { snapshot } = corpus;
  if (!snapshot || snapshotStamp(snapshot.path) !== snapshot.stamp) return index;
  writeSnapshot(`${snapshot.path}.words`, snapshot.stamp + KIND, index);
  // Someone may have been forgotten meanwhile, and their words must not come back to the disk.
  if (snapshotStamp(snapshot.path) !== snapshot.stamp) rmSync(`${snapshot.path}.words`, { force: true });
  return index;
}

function forgetLatest(): void {
  latest = undefined;
}
