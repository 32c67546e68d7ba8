// Whether a local study's store may be replaced without anyone losing anything.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SCHEMA_VERSION } from '../schema.ts';
import { cypherFile } from '../statements.ts';
import { type Store, withStore } from '../store.ts';
import { hasOtherClients } from './idle.ts';
import { connectionTo, processIn } from './process.ts';
import { readState } from './settings.ts';

/** What a graph that is empty again remembers: the id of its last import, since none is given twice. */
export interface Vacancy {
  lastImport: number;
}

export async function hasNeverRun(folder: string): Promise<boolean> {
  const isAlive = await processIn(folder).isAlive((await readState(folder))?.pid);
  return !isAlive && !existsSync(join(folder, 'data', 'databases'));
}

/** Inside `withServerAlone`. Undefined also when the server has a client, or is not there to be asked. */
export async function unusedVacancy(folder: string): Promise<Vacancy | undefined> {
  if (await hasNeverRun(folder)) return { lastImport: 0 };
  const state = await readState(folder);
  if (!state || !(await processIn(folder).isAlive(state.pid))) return undefined;
  const connection = connectionTo(state);
  return (await hasOtherClients(connection)) ? undefined : withStore(connection, vacancyOf);
}

/** Undefined when the graph holds any data, a setting such as a pseudonym key, or an index of an analyst's. */
export async function vacancyOf(store: Store): Promise<Vacancy | undefined> {
  const [{ isEmpty, lastImport }] = await store.query<Vacancy & { isEmpty: boolean }>(
    `OPTIONAL MATCH (meta:Swaygraph {name: 'schema'})
     RETURN coalesce(meta.lastImport, 0) AS lastImport,
       COUNT { () } = COUNT { (:Swaygraph) } AND COUNT { ()-->() } = 0 AND coalesce(meta.pseudonymKey, meta.adopted) IS NULL
         AND coalesce(meta.schemaVersion, $version) = $version AS isEmpty`,
    { version: SCHEMA_VERSION },
  );
  if (!isEmpty) return undefined;
  const indexes = await store.query<{ name: string }>("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP'");
  const schema = cypherFile('schema');
  return indexes.every(({ name }) => schema.includes(` ${name} IF NOT EXISTS`)) ? { lastImport } : undefined;
}
