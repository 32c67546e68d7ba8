import { int } from 'neo4j-driver';
import { SwaygraphError } from '../model/errors.ts';
import { cypherFile, splitStatements, withOneParameter } from './statements.ts';
import type { Store, Transaction } from './store.ts';
import { toJson } from './values.ts';

export const SCHEMA_VERSION = 1;

export interface GraphTransaction extends Transaction {
  /** Whether anything was ever deleted, so that most writes can skip looking. */
  hasDeleted: boolean;
}

const prepared = new WeakSet<Store>();

/** Refuses a graph that a later release wrote. It only reads. */
export async function checkSchema(store: Store): Promise<void> {
  const [{ version }] = await store.query('MATCH (meta:Swaygraph) RETURN max(meta.schemaVersion) AS version');
  refuseNewer(version);
}

/** Runs `work` in one transaction, as the graph's only writer. */
export async function writeGraph<T>(
  store: Store,
  work: (graph: GraphTransaction) => Promise<T>,
  _options: { keepsCorpus?: boolean } = {},
): Promise<T> {
  await createSchema(store);
  return store.transaction(async (transaction) => {
    const { records } = await transaction.run(cypherFile('store/lock'), {
      schemaVersion: int(SCHEMA_VERSION),
    });
    refuseNewer(toJson(records[0].get('schemaVersion')));
    return work({
      run: (cypher, parameters) => transaction.run(...withOneParameter(cypher, parameters)),
      hasDeleted: records[0].get('hasDeleted'),
    });
  });
}

async function createSchema(store: Store): Promise<void> {
  if (prepared.has(store)) return;
  await checkSchema(store);
  const rows = await store.query<{ name: string }>('SHOW INDEXES YIELD name');
  const missing = splitStatements(cypherFile('schema')).filter(
    (statement) => !rows.some(({ name }) => statement.includes(` ${name} IF NOT EXISTS`)),
  );
  for (const statement of missing) {
    const create = () => store.transaction(async (transaction) => void (await transaction.run(statement)));
    // Of two first imports at once, the slower is told that the rule exists, despite IF NOT EXISTS.
    await create().catch(create);
  }
  if (missing.length > 0) await store.query('CALL db.awaitIndexes()');
  prepared.add(store);
}

function refuseNewer(version: unknown): void {
  if (version === null || Number(version) <= SCHEMA_VERSION) return;
  throw new SwaygraphError(
    'conflict',
    `The graph has schema version ${version}, and this swaygraph knows up to ${SCHEMA_VERSION}. Upgrade swaygraph; the graph was left untouched.`,
  );
}
