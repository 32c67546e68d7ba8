// What swaygraph remembers about the Spark that it runs itself.
import { join } from 'node:path';
import { z } from 'zod';
import { BackgroundServer } from '../../../runtime/background-server.ts';
import { readStateFile, writeStateFile } from '../../../runtime/state-file.ts';

const stateSchema = z.object({ version: z.literal(1), pid: z.int(), port: z.int(), token: z.string() });
export type LocalSpark = z.output<typeof stateSchema>;

export function sparkFolder(home: string): string {
  return join(home, 'spark');
}

/** Where it spills the data of its jobs. */
export function scratchFolder(home: string): string {
  return join(sparkFolder(home), 'scratch');
}

export function sparkProcess(home: string): BackgroundServer {
  const folder = sparkFolder(home);
  return new BackgroundServer({
    name: 'Spark',
    folder,
    log: join(folder, 'spark.log'),
    settings: settingsFile(home),
  });
}

export function settingsFile(home: string): string {
  return join(sparkFolder(home), 'spark.conf');
}

export function urlOf({ port, token }: LocalSpark): string {
  return `sc://127.0.0.1:${port}/;token=${token}`;
}

/** The server, if its process is alive. */
export async function runningSpark(home: string): Promise<LocalSpark | undefined> {
  const state = await readStateFile(stateFile(home), stateSchema);
  return (await sparkProcess(home).isAlive(state?.pid)) ? state : undefined;
}

export function rememberSpark(home: string, state: LocalSpark): Promise<void> {
  return writeStateFile(stateFile(home), state);
}

function stateFile(home: string): string {
  return join(sparkFolder(home), 'server.json');
}
