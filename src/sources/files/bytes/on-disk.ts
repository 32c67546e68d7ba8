import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Bytes, Input } from '../inputs.ts';

/** The input's own file, or else a temporary copy of its bytes. */
export async function onDisk(input: Input, bytes: Bytes): Promise<{ path: string; remove(): Promise<void> }> {
  if (input.path !== undefined) return { path: input.path, remove: async () => {} };
  const folder = await mkdtemp(join(tmpdir(), 'swaygraph-'));
  const copy = { path: join(folder, 'input'), remove: () => rm(folder, { recursive: true, force: true }) };
  try {
    await pipeline(bytes, createWriteStream(copy.path));
    return copy;
  } catch (error) {
    await copy.remove();
    throw error;
  }
}
