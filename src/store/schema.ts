import { SwaygraphError } from '../model/errors.ts';
import { cypherFile, splitStatements } from './statements.ts';
import type { Store } from './store.ts';
import { type GraphWork, lockedTransaction } from './transaction.ts';

export const SCHEMA_VERSION = 2;
/** Neo4j's own limit of five minutes is too short for a large graph. */
const INDEX_WAIT_SECONDS = 86_400;

export interface GraphWriteOptions {
  /** The work changes nothing that a corpus holds, so the data keeps its stamp. */
  keepsCorpus?: boolean;
  /** Lets the first write go into a database that holds other data. */
  adopt?: boolean;
}

interface Meta {
  version: number | null;
  isAdopted: boolean | null;
}

const prepared = new WeakSet<Store>();

/** Refuses a graph that a later release wrote. It only reads. */
export async function checkSchema(store: Store): Promise<Meta> {
  const [meta] = await store.query<Meta>(
    `OPTIONAL MATCH (meta:Swaygraph {name: 'schema'})
     RETURN meta.schemaVersion AS version, meta.adopted AS isAdopted`,
  );
  if (Number(meta.version) <= SCHEMA_VERSION) return meta;
  throw new SwaygraphError(
    'conflict',
    `The graph has schema version ${meta.version}, and this swaygraph knows up to ${SCHEMA_VERSION}. Upgrade swaygraph; the graph was left untouched.`,
  );
}

/** Runs `work` in one transaction, as the graph's only writer. The first write creates or migrates the schema. */
export async function writeGraph<T>(
  store: Store,
  work: GraphWork<T>,
  options: GraphWriteOptions = {},
): Promise<T> {
  // The graph may have been emptied or restored since this store prepared it.
  for (let attempt = 0; attempt < 3; attempt++) {
    if (!prepared.has(store)) await prepare(store, options);
    const done = await lockedTransaction(store, SCHEMA_VERSION, (graph) => {
      if (options.keepsCorpus) graph.touched.begin();
      return work(graph);
    });
    if (done) return done.result;
    prepared.delete(store);
  }
  throw new SwaygraphError(
    'conflict',
    'The `schemaVersion` of the Swaygraph node is not one that swaygraph wrote.',
  );
}

async function prepare(store: Store, { adopt }: GraphWriteOptions): Promise<void> {
  const { version, isAdopted } = await checkSchema(store);
  const adopted = version === null ? await checkOtherData(store, adopt) : isAdopted === true;
  await createIndexes(store, { isAdopted: adopted });
  if (version === null) {
    const create =
      "MERGE (meta:Swaygraph {name: 'schema'}) ON CREATE SET meta.schemaVersion = $version, meta.adopted = $adopted";
    await store.query(create, { version: SCHEMA_VERSION, adopted: adopted || null }, { write: true });
  } else if (version < SCHEMA_VERSION) await (await import('./migrate.ts')).migrateVersion1(store);
  prepared.add(store);
}

async function checkOtherData(store: Store, adopt = false): Promise<boolean> {
  const [other] = await store.query<{ labels: string[] }>(cypherFile('store/find-other-data'));
  if (!other || adopt) return other !== undefined;
  throw new SwaygraphError(
    'conflict',
    `The database holds data that is not swaygraph's, such as a node (${other.labels.map((label) => `:${label}`).join('')}), and nothing was written. Use an empty database, or run \`swaygraph import --adopt\` once to keep the graph beside that data.`,
  );
}

/** A writer who is alone with a large graph fills them `together`, on all cores and in fewer passes. */
export async function createIndexes(store: Store, { isAdopted = false, together = false }): Promise<void> {
  const rows = await store.query<{ name: string }>('SHOW INDEXES YIELD name');
  const missing = splitStatements(cypherFile('schema'))
    .filter((statement) => !rows.some(({ name }) => statement.includes(` ${name} IF NOT EXISTS`)))
    .map((statement) => (isAdopted ? withoutConstraint(statement) : statement));
  if (missing.length === 0) return;
  const create = (...statements: string[]) =>
    store.transaction(async (transaction) => {
      for (const statement of statements) await transaction.run(statement);
    });
  if (together) {
    const constraints = missing.filter((statement) => statement.includes('CREATE CONSTRAINT'));
    const indexes = missing.filter((statement) => !constraints.includes(statement));
    await Promise.all([create(...indexes), ...constraints.map((statement) => create(statement))]);
  } else {
    // Of two first imports at once, the slower is told that the rule exists, despite IF NOT EXISTS.
    for (const statement of missing) await create(statement).catch(() => create(statement));
  }
  await store.query('CALL db.awaitIndexes($seconds)', { seconds: INDEX_WAIT_SECONDS });
  // The first use of a name is a commit of its own, which would look like an analyst's.
  for (const file of ['store/reserve-names', 'publish/reserve-names'])
    await store.query(cypherFile(file), {}, { write: true });
}

/** A constraint would bind the other data too. Writers take turns, so an index is enough. */
function withoutConstraint(statement: string): string {
  if (statement.includes(':Swaygraph)')) return statement;
  return statement.replace(/CREATE CONSTRAINT (.*) REQUIRE (\S+) IS UNIQUE/, 'CREATE INDEX $1 ON ($2)');
}
