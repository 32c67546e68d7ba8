import { afterAll, beforeAll, describe, inject, test } from 'vitest';
import { loadedOnce, StoredDataset } from '../../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../../src/engines/engine.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { contractOf, expectLocalAnswer } from '../contract.ts';
import { FOREIGN_DATA, WORLD } from '../world.ts';

const neo4j = useNeo4j({ clearEach: false });
const engines = {};

beforeAll(async () => {
  await neo4j.clear();
  await neo4j.write(WORLD);
  await neo4j.cypher(FOREIGN_DATA);
  const dataset = new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
  for (const name of ['local', 'spark'])
    engines[name] = await openEngine(name, async () => dataset, { sparkUrl: inject('spark').url });
});

afterAll(() => engines.spark.close());

// Planning a query takes one core, so the cases overlap. The first ones all wait for Spark to warm up.
describe.concurrent('Spark', { timeout: 180_000 }, () => {
  test.each(contractOf('spark'))('$title', (question) =>
    expectLocalAnswer(engines.spark, engines.local, question),
  );
});
