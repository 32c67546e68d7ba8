import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { CorpusFollower } from '../../../src/dataset/corpus-follower.ts';
import { forget } from '../../../src/dataset/forget.ts';
import { loadedOnce, StoredDataset } from '../../../src/dataset/stored-dataset.ts';
import { GraphSink } from '../../../src/live/graph-sink.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { loadCorpus } from '../../../src/store/corpus-cache.ts';
import { storedFacts } from '../../../src/store/read.ts';
import { writeGraph } from '../../../src/store/schema.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { post, user } from '../contract/support.ts';
import { applyChange, arbitraryChanges, columnsOf, postKeysIn, runs } from './changes.ts';

const neo4j = useNeo4j();
const { store } = neo4j;
const fresh = async () => columnsOf(await corpusFromFacts(storedFacts(store)));

async function expectLoad(from, options) {
  const loaded = await loadCorpus(store, options);
  expect(columnsOf(loaded.corpus)).toEqual(await fresh());
  expect(from).toContain(loaded.from);
  return loaded;
}

test('a patched corpus equals a fresh load, after any mix of writes, corrections and undo', async () => {
  const dataset = new StoredDataset(store, loadedOnce(store));
  const property = fc.asyncProperty(arbitraryChanges(6, 90), async (changes) => {
    await neo4j.clear();
    await neo4j.write([post('first', '1')]);
    let earlier = await loadCorpus(store);
    for (const change of changes) {
      await applyChange(dataset, change, postKeysIn(earlier.corpus));
      earlier = await expectLoad(['patch', 'earlier'], { earlier, saves: false });
    }
    // The snapshot is still that of the first post, so this takes in every write at once.
    await expectLoad(['patch']);
    await expectLoad(['snapshot']);
  });
  await fc.assert(property, runs(2));
});

test('an analyst’s write is noticed between two of swaygraph’s, and costs one full load', async () => {
  await neo4j.write([post(1, '1')]);
  const earlier = await loadCorpus(store);
  await neo4j.write([post(2, '1')]);
  await neo4j.cypher("MATCH (post:Tweet {id: '1'}) SET post.likes = 7");
  await neo4j.write([post(3, '1')]);
  expect((await expectLoad(['graph'], { earlier })).corpus.posts.likes[0]).toBe(7);
  await neo4j.write([post(4, '1')]);
  await expectLoad(['patch']);
});

test('a corpus from further back than the record of writes is loaded in full', async () => {
  await neo4j.write([post(1, '1')]);
  const earlier = await loadCorpus(store);
  const touchMany = (graph) =>
    graph.touched.begin().addUsers(Array.from({ length: 50_000 }, (_, id) => `x:u${id}`));
  await neo4j.write([post(2, '2')]);
  await writeGraph(store, async (graph) => touchMany(graph));
  await neo4j.write([{ type: 'delete', target: 'user', id: '1' }]);
  await expectLoad(['graph'], { earlier });
});

test('a follower that nobody asks takes in swaygraph’s writes, and leaves an analyst’s until it is asked', async () => {
  await neo4j.write([post(1, '1')]);
  const follower = new CorpusFollower(store);
  onTestFinished(() => follower.close());
  await follower.current();
  await neo4j.write([post(2, '1')]);
  await follower.keepUp();
  const { corpus, from } = follower.loaded;
  expect([corpus.posts.count, from]).toEqual([2, 'patch']);
  await neo4j.cypher("MATCH (post:Tweet {id: '1'}) DETACH DELETE post");
  await follower.keepUp();
  expect(follower.loaded.corpus).toBe(corpus);
  expect((await follower.current()).corpus.posts.count).toBe(1);
});

test('nodes that an analyst has made alike are joined, as a fresh load joins them', async () => {
  await neo4j.write([user(1, 'ada'), post(1, '1')]);
  await neo4j.cypher("MATCH (user:User {id: '1'}) SET user.handle = 'bo'");
  await loadCorpus(store);
  await neo4j.write([post(2, '@bo'), user('@bo', 'bo', undefined, { followers: 9 })]);
  expect((await expectLoad(['graph'])).corpus.users.count).toBe(1);
  await neo4j.write([post(3, '1')]);
  expect((await expectLoad(['graph'])).corpus.users.followers[0]).toBe(9);
});

test('reading while a stream writes costs no full load, and ends where a fresh load does', async () => {
  await neo4j.write([post('first', '1')]);
  let earlier = await loadCorpus(store);
  const sink = new GraphSink(store);
  const stream = { source: 'test', cursor: '1', heardAt: 'now', posts: 0, isStopped: false, gaps: [] };
  const batches = Array.from({ length: 12 }, (_, at) =>
    toFacts([
      post(at, `${at}`, { replyTo: `${at + 1}`, hashtags: [`t${at}`] }),
      { type: 'delete', id: `${at - 2}` },
    ]),
  );
  let isWriting = true;
  const writing = Promise.all(batches.map((facts) => sink.write(facts, stream))).finally(
    () => (isWriting = false),
  );
  while (isWriting) {
    earlier = await loadCorpus(store, { earlier, saves: false });
    expect(earlier.from).not.toBe('graph');
  }
  await writing;
  await expectLoad(['patch', 'earlier'], { earlier });
});

test('nothing of a forgotten person stays on disk, even from a load that began before', async () => {
  await neo4j.write([post(1, 'ada-id', { text: 'her secret' }), post(2, 'bo', { mentions: ['ada-id'] })]);
  const dataset = new StoredDataset(store, loadedOnce(store));
  const { path } = (await dataset.current()).corpus.snapshot;
  await neo4j.cypher("MATCH (post:Tweet {id: '2'}) SET post.likes = 1");
  const rows = store.rows.bind(store);
  store.rows = async function* (cypher, ...rest) {
    yield* rows(cypher, ...rest);
    if (!cypher.includes('link:ANSWERS')) return;
    delete store.rows;
    await forget(dataset, 'ada-id');
  };
  expect((await loadCorpus(store)).corpus.posts.count).toBe(2);
  expect(existsSync(path)).toBe(false);

  await dataset.current();
  const files = readdirSync(dirname(path)).map((name) => readFileSync(join(dirname(path), name), 'latin1'));
  expect(files.join()).toContain('x:bo');
  expect(files.join()).not.toMatch(/ada-id|her secret/);
});
