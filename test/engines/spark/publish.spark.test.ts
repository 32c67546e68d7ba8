import { beforeAll, expect, inject, test } from 'vitest';
import { openGraph } from '../../../src/graph.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { WORLD } from '../world.ts';
import { relayToSpark } from './relay.ts';

const neo4j = useNeo4j({ clearEach: false });
let graph;

const rounded = (lines) =>
  lines.map((line) =>
    line
      .replace(/Generation":\d+/g, '')
      .replace(/\d+\.\d+(?:e-\d+)?/g, (score) => `${+Number(score).toFixed(8)}`),
  );

beforeAll(async () => {
  await neo4j.clear();
  await neo4j.write(
    WORLD.filter(({ id, replyTo, type }) => type !== 'answer' && (!replyTo || id === 'orphan')),
  );
  graph = await openGraph();
  return () => graph.close();
});

test('publishes what the local engine does', async () => {
  const report = await graph.publish({ top: 3 }, { engine: 'spark', sparkUrl: inject('spark').url });
  const fromSpark = rounded(await neo4j.dump());
  expect(report.results.filter(({ rows }) => rows === 0)).toEqual([]);
  expect(await graph.publish({ top: 3 })).toEqual(report);
  expect(fromSpark).toEqual(rounded(await neo4j.dump()));
});

test('a cluster that is lost midway leaves the earlier results whole', async () => {
  await graph.publish({ parts: ['reach'] });
  const before = await neo4j.dump();
  const relay = await relayToSpark();
  const onProgress = (task) => task === 'Reading discussions' && relay.cut();
  const publishing = graph.publish(
    { parts: ['reach', 'discussions'], hops: 1 },
    { engine: 'spark', sparkUrl: relay.url, onProgress },
  );
  await expect(publishing).rejects.toMatchObject({
    kind: 'unavailable',
    message: expect.stringMatching(/connection to Spark at .* was lost/),
  });
  expect(await neo4j.dump()).toEqual(before);
});
