// Small JSON files in which swaygraph remembers something between commands.
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { z } from 'zod';
import { messageOf, SwaygraphError } from '../model/errors.ts';

/** Undefined when there is no such file. */
export async function readStateFile<State>(
  path: string,
  schema: z.ZodType<State>,
): Promise<State | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    const reason = code ? messageOf(error) : 'it is damaged, or a later swaygraph wrote it';
    throw new SwaygraphError('unavailable', `Cannot read ${path}: ${reason}.`);
  }
}

/** A reader sees the old state or the new, and only the owner may read it. */
export async function writeStateFile(path: string, state: { version: number }): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeFile(partial, JSON.stringify(state, null, 2), { mode: 0o600 });
  await rename(partial, path);
}
