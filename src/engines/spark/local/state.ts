// What swaygraph remembers about the Spark that it runs itself.
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { SwaygraphError } from '../../../model/errors.ts';
import { isRunning } from '../../../runtime/processes.ts';

const stateSchema = z.object({ version: z.literal(1), pid: z.int(), port: z.int(), token: z.string() });
export type LocalSpark = z.output<typeof stateSchema>;

export function sparkFolder(home: string): string {
  return join(home, 'spark');
}

/** The server's command line names this file, which tells it from a later process with the same id. */
export function settingsFile(home: string): string {
  return join(sparkFolder(home), 'spark.conf');
}

export function urlOf({ port, token }: LocalSpark): string {
  return `sc://127.0.0.1:${port}/;token=${token}`;
}

/** The server, if its process is alive. */
export async function runningSpark(home: string): Promise<LocalSpark | undefined> {
  const path = stateFile(home);
  let state: LocalSpark;
  try {
    state = stateSchema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new SwaygraphError(
      'unavailable',
      `Cannot read ${path}: it is damaged, or a later swaygraph wrote it.`,
    );
  }
  return (await isRunning(state.pid, settingsFile(home))) ? state : undefined;
}

export async function rememberSpark(home: string, state: LocalSpark): Promise<void> {
  const path = stateFile(home);
  await writeFile(`${path}.partial`, JSON.stringify(state, null, 2), { mode: 0o600 });
  await rename(`${path}.partial`, path);
}

function stateFile(home: string): string {
  return join(sparkFolder(home), 'server.json');
}
