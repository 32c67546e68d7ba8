// The files of the local server: what swaygraph remembers about it, and what Neo4j reads.
import { randomBytes } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { runProgram } from '../../runtime/processes.ts';
import { readStateFile, writeStateFile } from '../../runtime/state-file.ts';
import type { Installation } from './jars.ts';
import { neo4jMemory } from './memory.ts';

const HEAP_SETTING = 'server.memory.heap.max_size';

const stateSchema = z.object({
  version: z.literal(1),
  password: z.string(),
  boltPort: z.int(),
  httpPort: z.int(),
  pid: z.int().optional(),
  /** Whether a command may use the process without taking the folder's lock. */
  ready: z.boolean(),
  /** Counted at a stop where that is quick, and dropped at the next start. */
  posts: z.int().optional(),
});
export type ServerState = z.output<typeof stateSchema>;

export function readState(folder: string): Promise<ServerState | undefined> {
  return readStateFile(join(folder, 'server.json'), stateSchema);
}

export function writeState(folder: string, state: ServerState): Promise<void> {
  return writeStateFile(join(folder, 'server.json'), state);
}

/** The settings in the user's `own.conf`. */
export async function ownSettings(folder: string): Promise<{ text: string; values: Map<string, string> }> {
  const text = await readFile(join(folder, 'own.conf'), 'utf8').catch(() => '');
  const pairs = text.matchAll(/^[ \t]*([\w.]+)[ \t]*=(.*)/gm);
  return { text, values: new Map(Array.from(pairs, ([, name, value]) => [name, value.trim()])) };
}

/** Returns the flags for Java, since only Neo4j's own start script would take the heap's size from the file. */
export async function writeConfig(
  folder: string,
  { boltPort, httpPort }: Pick<ServerState, 'boltPort' | 'httpPort'>,
): Promise<{ javaFlags: string[] }> {
  const { heapMib, pageCacheMib } = neo4jMemory();
  const settings = {
    'server.bolt.enabled': true,
    'server.bolt.listen_address': `127.0.0.1:${boltPort}`,
    'server.bolt.advertised_address': `127.0.0.1:${boltPort}`,
    'server.http.enabled': true,
    'server.http.listen_address': `127.0.0.1:${httpPort}`,
    'server.http.advertised_address': `127.0.0.1:${httpPort}`,
    'server.memory.pagecache.size': `${pageCacheMib}m`,
    'dbms.usage_report.enabled': false,
    'client.allow_telemetry': false,
    'server.bolt.telemetry.enabled': false,
    'db.tx_log.preallocate': false,
    'db.tx_log.rotation.retention_policy': 'keep_none',
    // Without this a stop takes 12 s rather than 2.
    'internal.dbms.bolt.netty_server_shutdown_quiet_period': 0,
  };
  const own = await ownSettings(folder);
  // Neo4j refuses a setting that is given twice.
  const lines = Object.entries(settings).flatMap(([name, value]) =>
    own.values.has(name) ? [] : `${name}=${value}`,
  );
  const header = '# swaygraph writes this file at each start. Settings of your own go in ../own.conf.';
  await mkdir(join(folder, 'conf'), { recursive: true });
  await writeFile(join(folder, 'conf', 'neo4j.conf'), [header, ...lines, own.text].join('\n'));
  const heap = own.values.get(HEAP_SETTING)?.replace(/\s*([kmg])i?b$/i, '$1');
  const { JDK_JAVA_OPTIONS, JAVA_TOOL_OPTIONS } = process.env;
  const isHeapGiven = !heap && /-Xmx|MaxRAM/.test(`${JDK_JAVA_OPTIONS} ${JAVA_TOOL_OPTIONS}`);
  return { javaFlags: ['-XX:+UseParallelGC', ...(isHeapGiven ? [] : [`-Xmx${heap ?? `${heapMib}m`}`])] };
}

/** Tells Neo4j's admin tool which server is meant. */
export function adminEnvironment(folder: string): NodeJS.ProcessEnv {
  return { ...process.env, NEO4J_HOME: folder, NEO4J_CONF: join(folder, 'conf') };
}

/** Works only before the server's first start. */
export async function createPassword(folder: string, { java, classPath }: Installation): Promise<string> {
  const password = randomBytes(16).toString('hex');
  // In a file, the arguments stay out of the process list.
  const file = join(folder, 'arguments');
  await writeFile(file, `org.neo4j.cli.AdminTool dbms set-initial-password ${password}`, { mode: 0o600 });
  try {
    const env = adminEnvironment(folder);
    await runProgram(java, ['-XX:TieredStopAtLevel=1', '-cp', classPath, `@${file}`], { env });
  } catch (error) {
    throw new SwaygraphError('unavailable', `Neo4j did not take its password: ${messageOf(error)}`);
  } finally {
    await rm(file);
  }
  return password;
}
