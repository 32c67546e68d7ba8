import { expect, it } from 'vitest';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { cypherFile } from '../../src/store/statements.ts';
import { follows, randomPairs } from '../analyses/reach/support.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();

async function stored(records) {
  await neo4j.write(records);
  const dataset = new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
  const [local, cypher] = await Promise.all(
    ['local', 'cypher'].map((name) => openEngine(name, async () => dataset)),
  );
  return { dataset, local, cypher };
}

it('gives the same reach, and the same errors, in Cypher', async () => {
  const ada = { type: 'user', id: '0', handle: 'Ada' };
  const elsewhere = { type: 'user', platform: 'bluesky', id: '1' };
  const { local, cypher } = await stored([ada, elsewhere, ...follows([...randomPairs(60, 180, 1), '00'])]);
  const rankings = [1, 2, 3, 50].map((hops) => ({ hops, limit: 100 }));
  const users = ['@ada', 'ada', 'x:1', '1', '@adda'].map((user) => ({ user, hops: 4 }));
  for (const options of [...rankings, ...users, { platform: 'bluesky' }]) {
    const answer = (engine) => engine.ask('reach', options).catch((error) => error.message);
    expect(await answer(cypher)).toEqual(await answer(local));
  }
  await expect(cypher.ask('reach', { cover: 2 })).rejects.toThrow('cannot honour `cover`');
});

it('warns alike when there are no follows', async () => {
  const { local, cypher } = await stored([{ type: 'user', id: '1' }]);
  expect(await cypher.ask('reach', {})).toEqual(await local.ask('reach', {}));
});

it('publishes reach in place of the earlier one', async () => {
  const { dataset, local } = await stored(follows(['ba', 'cb']));
  async function published(options) {
    await publish(dataset, local, { parts: ['reach'], ...options });
    const rows = await neo4j.cypher(cypherFile('alpha-users'), { limit: 2 });
    return rows.map(({ id, reach }) => `${id} ${reach}`);
  }
  expect(await published({})).toEqual(['a 2', 'b 1']);
  expect(await published({ hops: 1 })).toEqual(['a 1', 'b 1']);
  expect(await published({ over: 'interactions' })).toEqual([]);
});
