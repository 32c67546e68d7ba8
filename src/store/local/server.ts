// The life cycle of a Neo4j that swaygraph runs itself. It stays up between commands, until it is stopped.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SwaygraphError } from '../../model/errors.ts';
import type { Connection } from '../store.ts';
import { DEFAULT_STUDY, type Study } from '../studies/study.ts';
import { clearDraft, draftFolder } from './draft.ts';
import { type Installation, installedNeo4j } from './jars.ts';
import { leaseHolders } from './leases.ts';
import { withServerLock } from './lock.ts';
import { ANY_PORTS, bringUp, connectionTo, processIn, shutDown } from './process.ts';
import { createPassword, readState, type ServerState, writeConfig, writeState } from './settings.ts';

export { ANY_PORTS } from './process.ts';

const STANDARD_PORTS = { boltPort: 7687, httpPort: 7474 };
type Ports = typeof STANDARD_PORTS;

export interface LocalServer {
  pid: number;
  folder: string;
  connection: Connection;
  httpUrl: string;
}

export interface StartOptions {
  /** Taken at the first start when they are free. Later starts keep the ports they had. */
  ports?: Ports;
  onNotice?(message: string): void;
}

/** `home` is a study's folder, here and below. */
export function serverFolder(home: string): string {
  return join(home, 'neo4j');
}

export async function runningServer(home: string): Promise<LocalServer | undefined> {
  const folder = serverFolder(home);
  const state = await readState(folder);
  return state?.ready && (await processIn(folder).isAlive(state.pid)) ? describe(folder, state) : undefined;
}

/** Starts the server unless it is running. */
export async function startLocalServer(home: string, options: StartOptions = {}): Promise<LocalServer> {
  const running = await runningServer(home);
  if (running) return running;
  const folder = serverFolder(home);
  const neo4j = await installedNeo4j(options.onNotice);
  const start = async () => {
    const startedMeanwhile = await runningServer(home);
    if (startedMeanwhile) return startedMeanwhile;
    noteStart(folder, options.onNotice);
    await clearDraft(folder);
    const last = (await readState(folder)) ?? (await firstState(folder, neo4j, options.ports));
    const state = await bringUp(folder, neo4j, last);
    await writeState(folder, { ...state, ready: true });
    return describe(folder, state);
  };
  return withServerLock(folder, start, options.onNotice);
}

export function noteStart(folder: string, onNotice: StartOptions['onNotice']): void {
  onNotice?.(`Starting Neo4j in ${folder}. It runs until \`swaygraph db stop\`.`);
}

/** Neo4j's usual ports are left for the default study. */
export function portsFor({ name }: Study): Ports {
  return name === DEFAULT_STUDY ? STANDARD_PORTS : ANY_PORTS;
}

/** Gives a server that has never run its password. */
export async function firstState(
  folder: string,
  neo4j: Installation,
  ports = STANDARD_PORTS,
): Promise<ServerState> {
  await writeConfig(folder, ports);
  return { version: 1, password: await createPassword(folder, neo4j), ...ports, ready: false, posts: 0 };
}

/** Even while it is in use. Returns whether it was running. */
export async function stopLocalServer(home: string): Promise<boolean> {
  const folder = serverFolder(home);
  const wasRunning = await processIn(folder).isAlive((await readState(folder))?.pid);
  if (!wasRunning && !existsSync(draftFolder(folder))) return false;
  await withServerLock(folder, async () => {
    await shutDown(folder);
    await clearDraft(folder);
  });
  return wasRunning;
}

/** Runs `work` while no command can open the server, and refuses when one has it open. */
export function withServerAlone<T>(home: string, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = serverFolder(home);
  return withServerLock(folder, async () => {
    // A command takes its lease and then reads the state. So it either shows here, or waits for the lock.
    const state = await readState(folder);
    if (state) await writeState(folder, { ...state, ready: false });
    try {
      const holders = await leaseHolders(folder);
      if (holders.length === 0) return await work(folder);
      const advice = 'End that service, stream or command first.';
      throw new SwaygraphError('conflict', `The study is in use by process ${holders.join(', ')}. ${advice}`);
    } finally {
      if (state?.ready && (await processIn(folder).isAlive(state.pid))) await writeState(folder, state);
    }
  });
}

function describe(folder: string, state: ServerState): LocalServer {
  const { pid = 0, httpPort } = state;
  return { pid, folder, connection: connectionTo(state), httpUrl: `http://localhost:${httpPort}` };
}
