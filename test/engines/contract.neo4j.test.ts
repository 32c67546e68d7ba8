import { beforeAll, describe, expect, test } from 'vitest';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { MemoryDataset } from '../../src/dataset/memory-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { contractOf, expectLocalAnswer } from './contract.ts';
import { FOREIGN_DATA, WORLD } from './world.ts';

const neo4j = useNeo4j({ clearEach: false });
const files = new MemoryDataset(corpusFromRecords(WORLD));
const graph = { store: neo4j.store, current: () => expect.unreachable('No corpus may be loaded') };

beforeAll(async () => {
  await neo4j.clear();
  await neo4j.write(WORLD);
  await neo4j.cypher(FOREIGN_DATA);
});

describe.each([
  ['cypher', 'Neo4j', graph],
  ['graphology', 'Neo4j', graph],
  ['graphology', 'files', files],
])('%s on %s', (name, _, dataset) => {
  test.each(contractOf(name))('$title', async (question) => {
    const [engine, local] = [
      await openEngine(name, async () => dataset),
      await openEngine('local', async () => files),
    ];
    await expectLocalAnswer(engine, local, question);
  });
});
