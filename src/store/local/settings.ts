// The files of the local server: what swaygraph remembers about it, and what Neo4j reads.
import { randomBytes } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { javaCommand, runProgram } from '../../runtime/processes.ts';

const stateSchema = z.object({
  version: z.literal(1),
  password: z.string(),
  boltPort: z.int(),
  httpPort: z.int(),
  pid: z.int().optional(),
  /** False from the launch until the server answers. */
  ready: z.boolean(),
});
export type ServerState = z.output<typeof stateSchema>;

export async function readState(folder: string): Promise<ServerState | undefined> {
  const path = join(folder, 'server.json');
  try {
    return stateSchema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    const reason =
      error instanceof z.ZodError ? 'it is damaged, or a later swaygraph wrote it' : messageOf(error);
    throw new SwaygraphError('unavailable', `Cannot read ${path}: ${reason}`);
  }
}

export async function writeState(folder: string, state: ServerState): Promise<void> {
  const path = join(folder, 'server.json');
  await writeFile(`${path}.partial`, JSON.stringify(state, null, 2), { mode: 0o600 });
  await rename(`${path}.partial`, path);
}

export async function writeConfig(
  folder: string,
  { boltPort, httpPort }: Pick<ServerState, 'boltPort' | 'httpPort'>,
) {
  const settings = {
    'server.bolt.enabled': true,
    'server.bolt.listen_address': `127.0.0.1:${boltPort}`,
    'server.bolt.advertised_address': `127.0.0.1:${boltPort}`,
    'server.http.enabled': true,
    'server.http.listen_address': `127.0.0.1:${httpPort}`,
    'server.http.advertised_address': `127.0.0.1:${httpPort}`,
    'dbms.usage_report.enabled': false,
    'client.allow_telemetry': false,
    'server.bolt.telemetry.enabled': false,
    'db.tx_log.preallocate': false,
    'db.tx_log.rotation.retention_policy': 'keep_none',
    // Without this a stop takes 12 s rather than 2.
    'internal.dbms.bolt.netty_server_shutdown_quiet_period': 0,
  };
  const own = await readFile(join(folder, 'own.conf'), 'utf8').catch(() => '');
  // Neo4j refuses a setting that is given twice.
  const taken = own.split('\n').map((line) => line.split('=')[0].trim());
  const lines = Object.entries(settings).flatMap(([name, value]) =>
    taken.includes(name) ? [] : `${name}=${value}`,
  );
  const header = '# swaygraph writes this file at each start. Settings of your own go in ../own.conf.';
  await mkdir(join(folder, 'conf'), { recursive: true });
  await writeFile(join(folder, 'conf', 'neo4j.conf'), [header, ...lines, own].join('\n'));
}

/** Works only before the server's first start. */
export async function createPassword(folder: string, classPath: string): Promise<string> {
  const password = randomBytes(16).toString('hex');
  // In a file, the arguments stay out of the process list.
  const file = join(folder, 'arguments');
  await writeFile(file, `org.neo4j.cli.AdminTool dbms set-initial-password ${password}`, { mode: 0o600 });
  try {
    const env = { ...process.env, NEO4J_HOME: folder, NEO4J_CONF: join(folder, 'conf') };
    await runProgram(javaCommand(), ['-XX:TieredStopAtLevel=1', '-cp', classPath, `@${file}`], { env });
  } catch (error) {
    throw new SwaygraphError('unavailable', `Neo4j did not take its password: ${messageOf(error)}`);
  } finally {
    await rm(file);
  }
  return password;
}
