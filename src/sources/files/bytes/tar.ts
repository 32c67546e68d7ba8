import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { extract } from 'tar-stream';
import type { Input } from '../inputs.ts';
import { damaged } from './decompress.ts';
import type { Archive } from './zip.ts';

/** A tar file has no table of contents, so it is passed over once to make one. Links are left out. */
export async function openTar(path: string, { name, stored, wrappers }: Input): Promise<Archive> {
  const members = new Map<string, Input>();
  const entries = extract().on('entry', (header, body, next) => {
    const { type, size = 0, byteOffset: start } = header as typeof header & { byteOffset: number };
    const member = header.name.replace(/^\.\//, '');
    const open = () => createReadStream(path, { start, end: start + size - 1 });
    if (type === 'file' && size > 0)
      members.set(member, { name: `${name}/${member}`, open, stored, wrappers: wrappers + 1 });
    // The archive's own stream reports the same failure.
    body
      .on('error', () => {})
      .on('end', next)
      .resume();
  });
  try {
    await pipeline(createReadStream(path), entries);
  } catch (error) {
    throw damaged('tar', error);
  }
  return { members, close() {} };
}
