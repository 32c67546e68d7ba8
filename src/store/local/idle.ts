// Each study has a server of its own, so those that nobody is using must make room.
import { SwaygraphError } from '../../model/errors.ts';
import { type Connection, withStore } from '../store.ts';
import type { Study } from '../studies/study.ts';
import { lastUsedMs, leaseHolders } from './leases.ts';
import { shutDown } from './process.ts';
import { runningServer, withServerAlone } from './server.ts';

/** Leaves running the `keep` idle servers that were used last. Returns the names of studies. */
export async function stopIdleServers(
  studies: Study[],
  keep: number,
): Promise<{ stopped: string[]; inUse: string[] }> {
  const outcome = { stopped: [] as string[], inUse: [] as string[] };
  const idle: (Study & { usedMs: number })[] = [];
  for (const study of studies) {
    // One study's damaged state must not fail a command on another.
    const server = await runningServer(study.folder).catch(() => undefined);
    if (!server) continue;
    if ((await leaseHolders(server.folder)).length > 0) outcome.inUse.push(study.name);
    else idle.push({ ...study, usedMs: await lastUsedMs(server.folder) });
  }
  for (const { name, folder } of idle.sort((a, b) => b.usedMs - a.usedMs).slice(keep))
    outcome[(await stopIfIdle(folder)) ? 'stopped' : 'inUse'].push(name);
  return outcome;
}

/** Returns false when it is in use. */
export async function stopIfIdle(home: string): Promise<boolean> {
  const server = await runningServer(home);
  if (!server) return true;
  if (await hasOtherClients(server.connection)) return false;
  try {
    await withServerAlone(home, shutDown);
    return true;
  } catch (error) {
    if (error instanceof SwaygraphError && error.kind === 'conflict') return false;
    throw error;
  }
}

/** Neo4j Browser, a notebook, or a swaygraph that came by `NEO4J_URI`: none of them takes a lease. */
export async function hasOtherClients(connection: Connection): Promise<boolean> {
  const clients = await withStore(connection, (store) =>
    store.query(`CALL dbms.listConnections() YIELD connector WHERE connector = 'bolt' RETURN connector`),
  ).catch(() => []);
  return clients.length > 1;
}
