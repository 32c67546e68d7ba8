import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endsOf } from '../../src/model/merge.ts';
import { undoImport } from '../../src/store/imports.ts';
import { storedFacts } from '../../src/store/read.ts';
import { writeGraph } from '../../src/store/schema.ts';
import { dataStamp, stampOf } from '../../src/store/stamp.ts';
import { touchedBetween } from '../../src/store/touched.ts';
import { post } from '../dataset/contract/support.ts';
import { arbitraryHistory } from '../support/arbitrary-history.ts';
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
  expect(await touchedBetween(neo4j.store, edited, await stamp())).toEqual({ users: [], posts: ['x:2'] });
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

test('whatever a write or an undo changes is among the keys that it records', async () => {
  const ownerOf = (fact) => {
    if (fact.type === 'user' || fact.type === 'post') return `${fact.type} ${fact.key}`;
    return fact.type === 'follow'
      ? `user ${fact.follower}`
      : `post ${endsOf(fact)[fact.type === 'like' ? 1 : 0]}`;
  };
  async function lines() {
    const found = new Map();
    for await (const facts of storedFacts(neo4j.store))
      for (const fact of facts) {
        const sorted = (_, part) => (Array.isArray(part) ? part.toSorted() : part);
        found.set(
          JSON.stringify(fact.follower || fact.user ? { ...fact, key: undefined } : fact, sorted),
          ownerOf(fact),
        );
      }
    return found;
  }
  let traced = 0;
  const property = fc.asyncProperty(arbitraryHistory({ files: 5 }), async ({ orders: [files] }) => {
    await neo4j.clear();
    const writes = files.map((file) => () => neo4j.write(file, { source: 'a file' }));
    for (const write of [...writes, () => undoImport(neo4j.store, 2)]) {
      const [before, earlier] = [await lines(), await stamp()];
      await write();
      const [after, touched] = [await lines(), await touchedBetween(neo4j.store, earlier, await stamp())];
      if (!touched) continue;
      traced++;
      const changed = [...before, ...after].filter(([line]) => before.has(line) !== after.has(line));
      const recorded = [
        ...touched.users.map((key) => `user ${key}`),
        ...touched.posts.map((key) => `post ${key}`),
      ];
      expect(changed.filter(([, owner]) => !recorded.includes(owner))).toEqual([]);
    }
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.SWAYGRAPH_TEST_RUNS ?? 3),
    endOnFailure: true,
  });
  expect(traced).toBeGreaterThan(5);
});
