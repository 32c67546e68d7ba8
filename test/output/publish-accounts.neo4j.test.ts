import { beforeAll, expect, it } from 'vitest';
import { DEBATE, generate } from '../../seed/generate.ts';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { publishOptions } from '../../src/output/publish/parts.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { cypherFile } from '../../src/store/statements.ts';
import { useNeo4j } from '../support/neo4j.ts';

const parts = ['coordination', 'communities', 'cascades'];
const { store, clear, write, cypher } = useNeo4j({ clearEach: false });
let engine;

beforeAll(async () => {
  await clear();
  await write([...generate(DEBATE)]);
  const dataset = new StoredDataset(store, loadedOnce(store));
  engine = await openEngine('local', async () => dataset);
  await publish(dataset, engine, { parts });
});

async function drawn(name, given = {}) {
  const rows = await store.query(cypherFile(name), {
    ...(await store.defaultParameters(cypherFile(name))),
    ...given,
  });
  return rows.map(({ path }) => path.filter(({ labels }) => labels).map(({ properties }) => properties));
}

const idsOf = (rows) => [...new Set(rows.flat().map(({ id }) => id))].sort();

it('publishes these parts only when they are named', () => {
  expect(publishOptions.parse({}).parts.filter((name) => parts.includes(name))).toEqual([]);
});

it('draws the group that acted together', async () => {
  const [{ accounts }] = (await engine.ask('coordination', {})).results;
  expect(idsOf(await drawn('draw-coordination'))).toEqual(idsOf(accounts));
  expect(idsOf(await drawn('draw-coordination', { group: 1 }))).toEqual(idsOf(accounts));
  expect(await drawn('draw-coordination', { group: 2 })).toEqual([]);
});

it('stores every account’s community, and draws the leaders', async () => {
  const { results } = await engine.ask('communities', {});
  const stored = await cypher(
    'MATCH (user:User) WHERE user.community > 0 RETURN user.community AS id, count(*) AS size ORDER BY id',
  );
  expect(stored).toEqual(results.map(({ id, size }) => ({ id, size })));
  expect(idsOf(await drawn('draw-communities'))).toEqual(
    expect.arrayContaining(results.map(({ leaders }) => leaders[0].id)),
  );
});

it('draws the largest cascade, or the one named, as the analysis gives it', async () => {
  for (const [place, { id }] of (await engine.ask('cascades', { limit: 2 })).results.entries()) {
    const { results } = await engine.ask('cascade', { post: id });
    const paths = await drawn('draw-cascade', place === 0 ? {} : { post: `demo:${id}` });
    const expected = results.flatMap(({ id: share, parent, author }) => [
      `${share} ${author.id}`,
      ...(parent ? [`${share} ${parent}`] : []),
    ]);
    expect(paths.map(([to, from]) => `${to.id} ${from.id}`).sort()).toEqual(expected.sort());
  }
});
