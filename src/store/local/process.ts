// The Java process of a local Neo4j. Whoever calls these holds the lock of its folder.
import { join } from 'node:path';
import { messageOf } from '../../model/errors.ts';
import { BackgroundServer } from '../../runtime/background-server.ts';
import { freePort } from '../../runtime/processes.ts';
import { type Connection, withStore } from '../store.ts';
import type { Installation } from './jars.ts';
import { quickPostCount } from './post-count.ts';
import { readState, type ServerState, writeConfig, writeState } from './settings.ts';

export const ANY_PORTS = { boltPort: 0, httpPort: 0 };

export function processIn(folder: string): BackgroundServer {
  const log = join(folder, 'logs', 'neo4j.log');
  return new BackgroundServer({ name: 'Neo4j', folder, log, settings: configFlag(folder) });
}

export function connectionTo({ boltPort, password }: ServerState): Connection {
  return { uri: `bolt://127.0.0.1:${boltPort}`, username: 'neo4j', password, database: 'neo4j' };
}

/** Returns once it answers. Other commands keep out until the caller saves the state as ready. */
export async function bringUp(folder: string, neo4j: Installation, last: ServerState): Promise<ServerState> {
  const server = processIn(folder);
  const started = async (state: ServerState) => {
    // The log rather than the port, which another server may have taken.
    await server.waitUntil(state.pid as number, (log) => / INFO +Started\./.test(log));
    return state;
  };
  try {
    // A command that was interrupted may have left the server on its way up.
    return await started((await server.isAlive(last.pid)) ? last : await launch(folder, neo4j, last));
  } catch (error) {
    if (!messageOf(error).includes('already in use')) throw error;
    return started(await launch(folder, neo4j, { ...last, ...ANY_PORTS }));
  }
}

/** The posts are counted first if that is quick, so that listing the studies need not start it again. */
export async function shutDown(folder: string): Promise<void> {
  const state = await readState(folder);
  if (!state || !(await processIn(folder).isAlive(state.pid))) return;
  const stopping = { ...state, ready: false };
  await writeState(folder, stopping);
  const posts = await withStore(connectionTo(state), (store) => quickPostCount(folder, store)).catch(
    () => undefined,
  );
  await processIn(folder).stop(state.pid);
  await writeState(folder, { ...stopping, pid: undefined, posts });
}

async function launch(
  folder: string,
  { java, classPath }: Installation,
  last: ServerState,
): Promise<ServerState> {
  const server = processIn(folder);
  const ports = { boltPort: await freePort(last.boltPort), httpPort: await freePort(last.httpPort) };
  const { javaFlags } = await writeConfig(folder, ports);
  const main = ['org.neo4j.server.CommunityEntryPoint', `--home-dir=${folder}`, configFlag(folder)];
  const pid = await server.launch(java, [...javaFlags, `-D${server.mark}`, '-cp', classPath, ...main]);
  const state = { ...last, ...ports, pid, ready: false, posts: undefined };
  await writeState(folder, state);
  return state;
}

function configFlag(folder: string): string {
  return `--config-dir=${join(folder, 'conf')}`;
}
