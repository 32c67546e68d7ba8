// Neo4j keeps a plan while the graph grows, so one that was made for a nearly empty graph must not scan it for every key.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../src/engines/engine.ts';
import { PARTS } from '../../src/output/publish/parts.ts';
import { publish } from '../../src/output/publish/publish.ts';
import { loadCorpus } from '../../src/store/corpus-cache.ts';
import { readImports, undoImport } from '../../src/store/imports.ts';
import { arbitraryHistory } from '../support/arbitrary-history.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const { store } = neo4j;

/** With their parameters, the queries for a list of keys or rows that `work` runs. */
async function listQueriesOf(work) {
  const queries = new Map();
  const note = (cypher, parameters) => /\bUNWIND \$/.test(cypher) && queries.set(cypher, parameters);
  const { rows, transaction } = store;
  vi.spyOn(store, 'rows').mockImplementation((cypher, size, parameters) => {
    note(cypher, parameters);
    return rows.call(store, cypher, size, parameters);
  });
  vi.spyOn(store, 'transaction').mockImplementation((inside) =>
    transaction.call(store, (open) =>
      inside({
        run(cypher, parameters) {
          note(cypher, parameters);
          return open.run(cypher, parameters);
        },
      }),
    ),
  );
  await work();
  vi.restoreAllMocks();
  return queries;
}

/** An `Apply` runs its second branch for each row of its first. */
function repeatedScans({ operatorType, children, arguments: { Details } }, isRepeated = false) {
  const own = isRepeated && /Scan/.test(operatorType) ? [`${operatorType} ${Details}`] : [];
  const repeats = /Apply|Cartesian|Foreach/.test(operatorType);
  return [
    ...own,
    ...children.flatMap((child, at) => repeatedScans(child, isRepeated || (repeats && at > 0))),
  ];
}

test('no query of a write, patch, undo or publish scans the graph once for each key, however small it was when planned', async () => {
  const queries = await listQueriesOf(async () => {
    let earlier;
    for (const records of fc
      .sample(arbitraryHistory(), { seed: 18, numRuns: 3 })
      .flatMap(({ orders }) => orders[0])) {
      await neo4j.write(records, { source: 'plans' });
      earlier = await loadCorpus(store, { earlier });
    }
    for (const { id } of (await readImports(store)).slice(0, 3)) await undoImport(store, id);
    await neo4j.write([...generate({ posts: 80 })]);
    const dataset = new StoredDataset(store, loadedOnce(store));
    const engine = await openEngine('local', async () => dataset);
    const parts = PARTS.map(({ name }) => name);
    // The second run removes what the first wrote.
    for (let run = 0; run < 2; run++) await publish(dataset, engine, { parts });
  });
  expect(queries.size).toBeGreaterThan(20);

  const user = { type: 'user', id: '1' };
  const post = { type: 'post', id: '1', authorId: '1', hashtags: ['a'], urls: ['https://a.org/'] };
  const many = (record) => Array.from({ length: 60 }, (_, id) => ({ ...record, id: String(id) }));
  const links = [
    { type: 'follow', followerId: '1', followeeId: '2' },
    { type: 'like', userId: '1', postId: '1' },
  ];
  const found = [];
  const reposts = many({ ...post, repostOf: '0' });
  for (const records of [[user], [post], [...many(user), post], reposts, [post, ...links]]) {
    await neo4j.clear();
    await neo4j.write(records);
    await neo4j.cypher('CALL db.prepareForReplanning()');
    for (const [cypher, parameters] of queries) {
      const { summary } = await store.transaction((open) => open.run(`EXPLAIN ${cypher}`, parameters));
      const scans = repeatedScans(summary.plan);
      if (scans.length > 0) found.push({ records: records.length, cypher, scans });
    }
  }
  expect(found).toEqual([]);
});
