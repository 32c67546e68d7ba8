import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, SwaygraphError } from '../../model/errors.ts';
import { CHUNK_BYTES, fileChunks } from './bytes/file-chunks.ts';
import { wantedMembers } from './members.ts';
import type { ReadProgress } from './report.ts';

export type Bytes = AsyncIterable<Buffer>;

/** A file, standard input, or what a wrapper holds. */
export interface Input {
  name: string;
  /** Set when the bytes are those of a regular file, which can be read in any order. */
  path?: string;
  open(): Bytes;
  /** Shared with the wrappers around it, so that expansion is measured through all of them. */
  stored: { bytes: number; total?: number };
  wrappers: number;
}

/** The file itself, or the files in the folder and below it. */
export async function listInputs(
  path: string,
  onProgress?: (progress: ReadProgress) => void,
): Promise<Input[]> {
  function input(name: string, open: () => Bytes, totalBytes?: number): Input {
    const stored = { bytes: 0, total: totalBytes };
    async function* counted() {
      for await (const chunk of open()) {
        stored.bytes += chunk.length;
        onProgress?.({ file: name, bytesRead: stored.bytes, totalBytes });
        yield chunk;
      }
    }
    return { name, path: totalBytes === undefined ? undefined : name, open: counted, stored, wrappers: 0 };
  }

  async function fileInput(file: string): Promise<Input> {
    const found = await stat(file).catch(() => undefined);
    if (found?.isFile()) return input(file, () => fileChunks(file), found.size);
    return input(file, () => createReadStream(file, { highWaterMark: CHUNK_BYTES }));
  }

  if (path === '-') return [input('standard input', () => process.stdin)];
  try {
    if (!(await stat(path)).isDirectory()) return [await fileInput(path)];
    return await Promise.all(
      wantedMembers(await filesBelow(path, '')).map((name) => fileInput(join(path, name))),
    );
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new SwaygraphError('input', `${path}: ${isMissing ? 'no such file or folder' : messageOf(error)}`);
  }
}

/** Links to folders are not followed, since they can form a loop. */
async function filesBelow(root: string, folder: string): Promise<string[]> {
  const entries = await readdir(join(root, folder), { withFileTypes: true });
  const lists = entries.map((entry) => {
    const name = folder + entry.name;
    if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : filesBelow(root, `${name}/`);
    return entry.isFile() || entry.isSymbolicLink() ? [name] : [];
  });
  return (await Promise.all(lists)).flat();
}
