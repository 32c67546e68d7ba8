import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { loadDemo, removeDemo, wantsDemo } from '../../src/dataset/demo.ts';
import { influencers, openGraph, similarHashtags } from '../../src/index.ts';
import { loadCorpus } from '../../src/store/corpus-cache.ts';
import { scratchFolder } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const records = [...generate({ posts: 200 })];
const parts = ['similar-hashtags', 'influence'];

let graph;
beforeAll(async () => {
  graph = await openGraph();
});
afterAll(() => graph.close());

test('an unchanged graph comes from the snapshot, and an analyst’s write is seen', async () => {
  await graph.importRecords(records);
  const loads = vi.fn();
  await loadCorpus(neo4j.store, loads);
  expect(loads).toHaveBeenCalled();
  loads.mockClear();
  expect((await loadCorpus(neo4j.store, loads)).corpus.posts.count).toBe(200);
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

describe('publish', () => {
  const published = () =>
    neo4j.cypher(`MATCH (from)-[edge:SIMILAR_TO|INFLUENCES]->(:Hashtag {name: 'heatpumps'})
      RETURN coalesce(from.name, from.id) AS from, from.id AS id, edge.score AS score, edge.rank AS rank ORDER BY rank, from`);

  test('writes the rankings, replaces its earlier ones and touches nothing else', async () => {
    await graph.importRecords(records);
    const before = await neo4j.dump();
    await graph.publish({ parts });
    await graph.publish({ parts, top: 3 });
    const corpus = await graph.corpus();
    const leaders = influencers(corpus, { tag: 'heatpumps', limit: 3 }).results;
    const pairs = similarHashtags(corpus, { limit: 3 }).results.filter(
      ({ hashtag }) => hashtag === 'heatpumps',
    );
    expect(await published()).toMatchObject([
      ...leaders.map(({ id, score }, place) => ({ id, score, rank: place + 1 })),
      ...pairs.map(({ forHashtag, score }) => ({ from: forHashtag, score })),
    ]);
    await neo4j.cypher('MATCH ()-[edge:SIMILAR_TO|INFLUENCES]->() DELETE edge');
    expect(await neo4j.dump()).toEqual(before);
  });

  test('leaves the earlier results whole when Neo4j refuses a late write', async () => {
    await graph.importRecords(records);
    await graph.publish({ parts, top: 1, topics: 1 });
    const earlier = await neo4j.dump();
    await neo4j.cypher('CREATE CONSTRAINT one_first FOR ()-[edge:INFLUENCES]-() REQUIRE edge.rank IS UNIQUE');
    try {
      await expect(graph.publish({ parts })).rejects.toThrow(/Neo4j refused/);
    } finally {
      await neo4j.cypher('DROP CONSTRAINT one_first');
    }
    expect(await neo4j.dump()).toEqual(earlier);
  });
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
