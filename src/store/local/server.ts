// The life cycle of the Neo4j that swaygraph runs itself. It stays up between commands, until it is stopped.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SwaygraphError } from '../../model/errors.ts';
import { withFolderLock } from '../../runtime/folder-lock.ts';
import { freePort, isRunning, javaCommand, stopProcess } from '../../runtime/processes.ts';
import type { Connection } from '../store.ts';
import { neo4jClassPath } from './jars.ts';
import { createPassword, readState, type ServerState, writeConfig, writeState } from './settings.ts';

const START_TIMEOUT_MS = 300_000;
const POLL_MS = 100;
const STANDARD_PORTS = { boltPort: 7687, httpPort: 7474 };
export const ANY_PORTS = { boltPort: 0, httpPort: 0 };

export interface LocalServer {
  pid: number;
  folder: string;
  connection: Connection;
  httpUrl: string;
}

export interface StartOptions {
  /** Taken at the first start when they are free. Later starts keep the ports they had. */
  ports?: typeof STANDARD_PORTS;
  onNotice?(message: string): void;
}

export function serverFolder(home: string): string {
  return join(home, 'neo4j');
}

export async function runningServer(home: string): Promise<LocalServer | undefined> {
  const folder = serverFolder(home);
  const state = await readState(folder);
  return state?.ready && (await isAlive(folder, state)) ? describe(folder, state) : undefined;
}

/** Starts the server unless it is running. */
export async function startLocalServer(home: string, options: StartOptions = {}): Promise<LocalServer> {
  const running = await runningServer(home);
  if (running) return running;
  const folder = serverFolder(home);
  const classPath = await neo4jClassPath(options.onNotice);
  return withFolderLock(folder, async () => {
    let state = await readState(folder);
    if (state?.ready && (await isAlive(folder, state))) return describe(folder, state);
    options.onNotice?.(`Starting Neo4j in ${folder}. It runs until \`swaygraph db stop\`.`);
    if (!state) {
      const ports = options.ports ?? STANDARD_PORTS;
      await writeConfig(folder, ports);
      state = { version: 1, password: await createPassword(folder, classPath), ...ports, ready: false };
    }
    // A command that was interrupted may have left the server on its way up.
    if (!(await isAlive(folder, state))) state = await launch(folder, classPath, state);
    let failure = await failureToStart(folder, state);
    if (failure?.includes('already in use')) {
      state = await launch(folder, classPath, { ...state, ...ANY_PORTS });
      failure = await failureToStart(folder, state);
    }
    if (failure)
      throw new SwaygraphError('unavailable', `Neo4j did not start: ${failure}\nSee ${logOf(folder)}`);
    await writeState(folder, { ...state, ready: true });
    return describe(folder, state);
  });
}

/** Returns whether it was running. */
export async function stopLocalServer(home: string): Promise<boolean> {
  const folder = serverFolder(home);
  const pid = (await readState(folder))?.pid;
  return pid !== undefined && stopProcess(pid, markOf(folder));
}

async function launch(folder: string, classPath: string, last: ServerState): Promise<ServerState> {
  const ports = { boltPort: await freePort(last.boltPort), httpPort: await freePort(last.httpPort) };
  await writeConfig(folder, ports);
  await rename(logOf(folder), `${logOf(folder)}.previous`).catch(() => {});
  const main = ['org.neo4j.server.CommunityEntryPoint', `--home-dir=${folder}`, markOf(folder)];
  const child = spawn(javaCommand(), ['-XX:+UseParallelGC', '-cp', classPath, ...main], {
    cwd: folder,
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  });
  await once(child, 'spawn');
  child.unref();
  const state = { ...last, ...ports, pid: child.pid, ready: false };
  await writeState(folder, state);
  return state;
}

/** Waits on the log rather than the port, which another server may have taken. */
async function failureToStart(folder: string, state: ServerState): Promise<string | undefined> {
  for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const alive = await isAlive(folder, state);
    const log = await readFile(logOf(folder), 'utf8').catch(() => '');
    if (!alive) return log.match(/(?<=Caused by: |ERROR ).*/g)?.at(-1) ?? 'it exited without a reason';
    if (/ INFO +Started\./.test(log)) return undefined;
  }
  return `it was not ready after ${START_TIMEOUT_MS / 1000} s`;
}

async function isAlive(folder: string, { pid }: ServerState): Promise<boolean> {
  return pid !== undefined && isRunning(pid, markOf(folder));
}

function markOf(folder: string): string {
  return `--config-dir=${join(folder, 'conf')}`;
}

function logOf(folder: string): string {
  return join(folder, 'logs', 'neo4j.log');
}

function describe(folder: string, { pid = 0, password, boltPort, httpPort }: ServerState): LocalServer {
  const connection = { uri: `bolt://127.0.0.1:${boltPort}`, username: 'neo4j', password, database: 'neo4j' };
  return { pid, folder, connection, httpUrl: `http://localhost:${httpPort}` };
}
