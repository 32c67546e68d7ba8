import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { FileError } from '../errors.ts';
import type { Bytes, Input } from '../inputs.ts';
import { checkExpansion, damaged, expanded } from './decompress.ts';

export interface Archive {
  members: Map<string, Input>;
  close(): void;
}

/** Members are only ever read as streams, so their names cannot reach the file system. */
export async function openZip(path: string, input: Input): Promise<Archive> {
  const entries: Entry[] = [];
  let zip: ZipFile | undefined;
  try {
    zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { autoClose: false });
    await once(
      zip.on('entry', (entry) => entries.push(entry)),
      'end',
    );
    const stored = input.path === undefined ? input.stored : { bytes: (await stat(path)).size };
    // yauzl fails a member that is larger than it claims, so the claims can be trusted.
    checkExpansion(
      entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0),
      stored.bytes,
    );
    return { members: membersOf(zip, entries, { ...input, stored }), close: zip.close.bind(zip) };
  } catch (error) {
    zip?.close();
    throw damaged('zip', error);
  }
}

function membersOf(zip: ZipFile, entries: Entry[], { name, stored, wrappers }: Input): Map<string, Input> {
  async function* bytesOf(entry: Entry): Bytes {
    if (entry.isEncrypted()) throw new FileError('it is protected by a password: unpack it first');
    yield* (await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry)) as Bytes;
  }
  const files = entries.filter(({ fileName }) => !fileName.endsWith('/'));
  return new Map(
    files.map((entry) => {
      const open = () => expanded('zip', bytesOf(entry), stored);
      return [entry.fileName, { name: `${name}/${entry.fileName}`, open, stored, wrappers: wrappers + 1 }];
    }),
  );
}
