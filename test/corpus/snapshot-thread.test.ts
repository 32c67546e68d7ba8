// A thread that fails is let go in silence, so only these show that a large corpus is kept at all.
import { existsSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { isWorthAThread } from '../../src/corpus/snapshot-thread.ts';
import { readCached, writeCached } from '../../src/dataset/files-cache/index.ts';
import { dropCaches } from '../../src/dataset/traces.ts';
import { GraphSnapshot } from '../../src/store/graph-snapshot.ts';
import { scratchFolder } from '../support/files.ts';

const STORE = { address: 'bolt://127.0.0.1:1', connection: { database: 'neo4j' } };
const posts = Array.from({ length: 200_000 }, (_, id) => ({ type: 'post', id: `${id}`, text: `snow ${id}` }));
const corpus = corpusFromRecords(posts);

const isSame = (other) => Buffer.compare(other.posts.texts.bytes, corpus.posts.texts.bytes) === 0;

beforeEach(() => vi.stubEnv('SWAYGRAPH_HOME', scratchFolder()));
afterEach(() => vi.unstubAllEnvs());

test('the snapshot of large files is there once its thread is done', async () => {
  const key = { name: 'large', stamp: 'now' };
  const { saving } = writeCached(key, { corpus, files: [] }, Date.now());
  expect(isWorthAThread(corpus)).toBe(true);
  expect(await readCached(key)).toBeUndefined();
  await saving;
  expect(isSame((await readCached(key)).corpus)).toBe(true);
});

test('so is that of a large graph, unless the caches were dropped meanwhile', async () => {
  let saving;
  const snapshot = new GraphSnapshot(STORE, (done) => (saving = done));
  snapshot.write({ corpus, stamp: 'first', hasJoins: false });
  expect(snapshot.stamp()).toBeUndefined();
  await saving;
  expect(isSame((await snapshot.read('first')).corpus)).toBe(true);

  snapshot.write({ corpus, stamp: 'second', hasJoins: false });
  await dropCaches();
  await saving;
  expect(existsSync(snapshot.path)).toBe(false);
});
