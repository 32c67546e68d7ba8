import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { loadDemo, removeDemo, wantsDemo } from '../../src/dataset/demo.ts';
import { influencers, openGraph } from '../../src/index.ts';
import { loadCorpus } from '../../src/store/corpus-cache.ts';
import { scratchFolder } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const records = [...generate({ posts: 200 })];

let graph;
beforeAll(async () => {
  graph = await openGraph();
});
afterAll(() => graph.close());

test('an unchanged graph comes from the snapshot, and an analyst’s write is seen', async () => {
  await graph.importRecords(records);
  const loads = vi.fn();
  await loadCorpus(neo4j.store, { onProgress: loads });
  expect(loads).toHaveBeenCalled();
  loads.mockClear();
  expect((await loadCorpus(neo4j.store, { onProgress: loads })).corpus.posts.count).toBe(200);
  expect(loads).not.toHaveBeenCalled();

  const leader = async () =>
    influencers(await graph.corpus(), { tag: 'heatpumps', method: 'followers' }).results[0];
  expect((await leader()).id).not.toBe('1');
  await graph.cypher('MATCH (user:User {id: $id}) SET user.followers = 1e9', { id: '1' });
  expect(await leader()).toMatchObject({ id: '1', score: 1e9 });
});

test('export then import gives the same graph', async () => {
  await graph.importRecords([
    ...records,
    { type: 'post', id: '1', context: true, replyTo: '0', hashtags: ['HEATPUMPS'] },
  ]);
  const before = await neo4j.dump();
  const output = join(scratchFolder(), 'graph.jsonl.gz');
  await graph.export({ output });
  await neo4j.clear();
  expect(await graph.importFiles([output])).toMatchObject({ posts: 200, context: 1, skipped: 0 });
  expect(await neo4j.dump()).toEqual(before);
});

test('GEXF is valid XML whatever a handle holds', async () => {
  await graph.importRecords([
    { type: 'user', id: '1', handle: 'a\b<&"b' },
    { type: 'post', id: '1', authorId: '1', hashtags: ['rain'] },
  ]);
  const output = join(scratchFolder(), 'topic.gexf');
  await graph.export({ format: 'gexf', topic: 'rain', output });
  expect(readFileSync(output, 'utf8')).toMatch(/label="@a\ufffd&lt;&amp;&quot;b"/);
  await expect(graph.export({ format: 'records', topic: 'rain' })).rejects.toThrow(/Unknown option: topic/);
});

test('the demo goes into a new graph only, and comes out without a trace', async () => {
  expect(await wantsDemo(neo4j.store)).toBe(true);
  await graph.importRecords([{ type: 'post', id: '1', authorId: '1', hashtags: ['solar'] }]);
  const own = await neo4j.dump();
  await loadDemo(neo4j.store);
  expect((await graph.corpus()).posts.count).toBe(2401);
  await removeDemo(neo4j.store);
  expect(await neo4j.dump()).toEqual(own);
  expect(await wantsDemo(neo4j.store)).toBe(false);
});
