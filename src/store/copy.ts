// Copies a whole graph, an analyst's own nodes, indexes and constraints included, into an empty database.
import { type Integer, int } from 'neo4j-driver';
import type { RunContext } from '../analyses/report.ts';
import type { Store } from './store.ts';

const AWAIT_INDEXES_SECONDS = 86_400;
/** A constraint brings its own index, and every database has the lookup indexes. */
const SCHEMA_QUERIES = [
  'SHOW CONSTRAINTS YIELD createStatement',
  `SHOW INDEXES YIELD createStatement, owningConstraint, type WHERE owningConstraint IS NULL AND type <> 'LOOKUP'`,
];

export interface GraphSize {
  nodes: number;
  relationships: number;
}

/** Values pass as the driver gives them, so each keeps its type. Nothing else may write to either side. */
export async function copyGraph(from: Store, to: Store, context: RunContext = {}): Promise<GraphSize> {
  const size = await sizeOf(from);
  const [{ last }] = await from.query<{ last: number | null }>('MATCH (node) RETURN max(id(node)) AS last');
  const newIds = new Float64Array((last ?? 0) + 1);
  const newId = (id: unknown) => int(newIds[(id as Integer).toNumber()]);
  let copied = 0;
  const write = async (cypher: string, rows: unknown[][]) => {
    context.signal?.throwIfAborted();
    const { records } = await to.transaction(async (graph) =>
      graph.run(`UNWIND $rows AS row ${cypher}`, { rows }),
    );
    copied += rows.length;
    context.onProgress?.('Copying the graph', copied / (size.nodes + size.relationships));
    return records;
  };

  for await (const batch of from.rows('MATCH (node) RETURN labels(node), id(node), properties(node)')) {
    for (const [labels, rows] of byNames(batch)) {
      const created = await write(`CREATE (node${labels}) SET node = row[1] RETURN row[0], id(node)`, rows);
      for (const ids of created) newIds[ids.get(0).toNumber()] = ids.get(1).toNumber();
    }
  }
  for await (const batch of from.rows(
    'MATCH (a)-[edge]->(b) RETURN [type(edge)], id(a), id(b), properties(edge)',
  )) {
    for (const [type, rows] of byNames(batch)) {
      await write(
        `MATCH (a) WHERE id(a) = row[0] MATCH (b) WHERE id(b) = row[1] CREATE (a)-[edge${type}]->(b) SET edge = row[2]`,
        rows.map(([a, b, properties]) => [newId(a), newId(b), properties]),
      );
    }
  }
  await copySchema(from, to);

  const [expected, found] = [size, await sizeOf(to)].map((counts) => JSON.stringify(counts));
  if (found !== expected) throw new Error(`The copy holds ${found}, and the graph ${expected}.`);
  return size;
}

async function copySchema(from: Store, to: Store): Promise<void> {
  for (const query of SCHEMA_QUERIES) {
    for (const { createStatement } of await from.query<{ createStatement: string }>(query))
      await to.query(createStatement, {}, { write: true });
  }
  await to.query(`CALL db.awaitIndexes(${AWAIT_INDEXES_SECONDS})`);
}

async function sizeOf(store: Store): Promise<GraphSize> {
  const [size] = await store.query<GraphSize>(
    'RETURN COUNT { MATCH () } AS nodes, COUNT { MATCH ()-[]->() } AS relationships',
  );
  return size;
}

/** Groups rows by the labels or type in their first column, written as in a pattern. */
function byNames(batch: unknown[][]): Map<string, unknown[][]> {
  const groups = new Map<string, unknown[][]>();
  for (const [names, ...row] of batch) {
    const pattern = (names as string[]).map(asLabel).join('');
    if (!groups.has(pattern)) groups.set(pattern, []);
    groups.get(pattern)?.push(row);
  }
  return groups;
}

/** Cypher reads Unicode escapes even between backticks, so a backslash is written as one. */
function asLabel(name: string): string {
  return `:\`${name.replaceAll('\\', '\\u005C').replaceAll('`', '``')}\``;
}
