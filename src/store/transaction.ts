import { randomBytes } from 'node:crypto';
import { int } from 'neo4j-driver';
import { COUNT_ALL, commitOf, type StampState, stampOf } from './stamp.ts';
import { cypherFile, withOneParameter } from './statements.ts';
import type { Store, Transaction } from './store.ts';
import { Touched } from './touched.ts';
import { toJson } from './values.ts';

export interface GraphTransaction extends Transaction {
  /** These two let most writes skip looking. */
  hasMarks: boolean;
  hasFormerIds: boolean;
  /** The fingerprint of a pseudonymous study's key. */
  pseudonymKey?: string;
  readonly touched: Touched;
}

export type GraphWork<T> = (graph: GraphTransaction) => Promise<T>;

const READ_META = `RETURN meta {.token, .stamp, .commit, .writes, .pseudonymKey, nodes, relationships,
  hasMarks: EXISTS { (:Deleted) }, hasFormerIds: EXISTS { (:FormerId) }}`;

type Meta = StampState & { writes?: number; pseudonymKey?: string; hasMarks: boolean; hasFormerIds: boolean };

/** Runs `work` as the graph's only writer, and stamps the graph. Undefined, and no work, on a graph of another version. */
export function lockedTransaction<T>(
  store: Store,
  schemaVersion: number,
  work: GraphWork<T>,
): Promise<{ result: T } | undefined> {
  return store.transaction(async (transaction) => {
    const run: Transaction['run'] = (cypher, parameters) =>
      transaction.run(...withOneParameter(cypher, parameters));
    const lock = `${cypherFile('store/lock')}${COUNT_ALL}\n${READ_META}`;
    const { records } = await run(lock, { schemaVersion: int(schemaVersion) });
    if (records.length === 0) return undefined;
    const meta = toJson(records[0].get(0)) as Meta;
    const revision = await store.revision();
    const { hasMarks, hasFormerIds, pseudonymKey } = meta;
    const graph = {
      run,
      hasMarks,
      hasFormerIds,
      pseudonymKey: pseudonymKey ?? undefined,
      touched: new Touched(),
    };
    const result = await work(graph);

    const token = randomBytes(16).toString('hex');
    const previous = stampOf(meta, revision);
    const isSame = graph.touched.isNothing;
    const writes = (meta.writes ?? 0) + (isSame ? 0 : 1);
    if (!isSame) await graph.touched.save(graph, writes, previous, token);
    const fields = {
      token,
      stamp: isSame ? previous : token,
      commit: commitOf(revision, 1) ?? null,
      writes: int(writes),
      pseudonymKey: graph.pseudonymKey ?? null,
    };
    await run("MATCH (meta:Swaygraph {name: 'schema'}) SET meta += $fields", { fields });
    return { result };
  });
}
