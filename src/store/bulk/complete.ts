// What the offline importer leaves undone: values that CSV cannot hold, the indexes, and the entry of `imports`.
import { int } from 'neo4j-driver';
import { SwaygraphError } from '../../model/errors.ts';
import type { ImportEntry } from '../../model/imports.ts';
import { addToImport } from '../imports.ts';
import { createIndexes, writeGraph } from '../schema.ts';
import { COUNT_ALL } from '../stamp.ts';
import type { Store } from '../store.ts';
import type { GraphFiles, WrittenFile } from './graph-files.ts';

const LATE_ROWS = 5000;
/** The importer drops an empty list, which is what a user has who is only referred to. */
const SET_NO_IMPORTS = `MATCH (user:User) WHERE user.imports IS NULL
  CALL (user) { SET user.imports = [] } IN TRANSACTIONS OF 20000 ROWS`;

export async function completeGraph(
  store: Store,
  files: GraphFiles,
  entry: Omit<ImportEntry, 'at'>,
  pseudonymKey: string | undefined,
): Promise<void> {
  await checkCounts(store, files);
  for (const file of files.written) await setLateProperties(store, file);
  if (files.hasEmptyLists) await store.query(SET_NO_IMPORTS, {}, { write: true });
  await createIndexes(store, { together: true });
  await writeGraph(store, async (graph) => {
    await graph.run("MATCH (meta:Swaygraph {name: 'schema'}) SET meta.lastImport = $id", {
      id: int(entry.id),
    });
    await addToImport(graph, entry);
    graph.pseudonymKey = pseudonymKey;
  });
}

async function checkCounts(store: Store, files: GraphFiles): Promise<void> {
  const [found] = await store.query(`${COUNT_ALL} RETURN nodes, relationships`);
  for (const kind of ['nodes', 'relationships'] as const) {
    if (found[kind] === files.count(kind)) continue;
    throw new SwaygraphError(
      'unavailable',
      `Neo4j's offline importer made ${found[kind]} ${kind} of ${files.count(kind)}, so the study was left empty.`,
    );
  }
}

async function setLateProperties(store: Store, { kind, name, late }: WrittenFile): Promise<void> {
  const match =
    kind === 'nodes'
      ? 'MATCH (it) WHERE id(it) = toInteger(row[0][0])'
      : `MATCH (a) WHERE id(a) = toInteger(row[0][0]) MATCH (b) WHERE id(b) = toInteger(row[0][1]) MATCH (a)-[it:${name}]->(b)`;
  for (let start = 0; start < late.length; start += LATE_ROWS) {
    const rows = late.slice(start, start + LATE_ROWS);
    await store.transaction(async (transaction) => {
      await transaction.run(`UNWIND $rows AS row ${match} SET it += row[1]`, { rows });
    });
  }
}
