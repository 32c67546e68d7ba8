import { expect, test } from 'vitest';
import { writeGraph } from '../../src/store/schema.ts';
import { dataStamp, stampOf } from '../../src/store/stamp.ts';
import { touchedBetween } from '../../src/store/touched-between.ts';
import { post } from '../dataset/contract/support.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const stamp = () => dataStamp(neo4j.store);
const publish = () =>
  writeGraph(
    neo4j.store,
    async (graph) => void (await graph.run('MATCH (user:User) SET user.reach = rand()')),
    { keepsCorpus: true },
  );

test('the stamp stays through what changes no data, and never through an analyst’s commit', async () => {
  await neo4j.write([post(1, '1')], { source: 'one' });
  const first = await stamp();
  await publish();
  await neo4j.write([post(1, '1')], { source: 'the same again' });
  expect(await stamp()).toBe(first);

  await neo4j.cypher('MATCH (post:Tweet) SET post.likes = 3');
  const edited = await stamp();
  await publish();
  expect([edited === first, await stamp()]).toEqual([false, edited]);
  await neo4j.write([post(2, '1')]);
  expect(await touchedBetween(neo4j.store, edited, await stamp())).toEqual({
    users: [],
    posts: ['x:2'],
    gone: [],
  });
  expect(await touchedBetween(neo4j.store, first, await stamp())).toBeUndefined();
});

test('a restored backup differs from what it replaced, after as many commits', async () => {
  const state = async () =>
    (await neo4j.cypher("MATCH (meta:Swaygraph {name: 'schema'}) RETURN properties(meta) AS meta"))[0].meta;
  await neo4j.write([post(1, '1')]);
  const [replaced, revision] = [await state(), await neo4j.store.revision()];
  await neo4j.clear();
  await neo4j.write([post(1, '1')]);
  const restored = { ...(await state()), commit: replaced.commit };
  for (const at of [revision, 'a later one']) expect(stampOf(restored, at)).not.toBe(stampOf(replaced, at));
});

test('forgetting someone also clears the keys that earlier writes recorded', async () => {
  await neo4j.write([post(1, 'ada-id')]);
  await neo4j.write([{ type: 'delete', target: 'user', id: 'ada-id' }]);
  expect(JSON.stringify(await neo4j.cypher('MATCH (node) RETURN node'))).not.toContain('ada-id');
});
