// A corpus on disk: the header's length, a JSON header, then each array's bytes. It is only ever a cache, so a
// file that is stale, damaged or of another version reads as absent, and one that cannot be written is let go.
import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { type ArrayType, type NumberArray, sharedArray } from './arrays.ts';
import type { Corpus } from './corpus.ts';

/** Raise it whenever `Corpus`, or the way it is built, changes. */
const SNAPSHOT_VERSION = 3;
const MAX_HEADER_BYTES = 1 << 24;
const IO_BYTES = 1 << 30;
const PARTIAL_NAME = /\.[\da-f-]{36}$/;
const ABANDONED_MS = 60_000;
const TYPES: Record<string, ArrayType<NumberArray>> = { Uint8Array, Int32Array, Uint32Array, Float64Array };

export function writeSnapshot(path: string, stamp: string, value: object): void {
  const arrays: NumberArray[] = [];
  const layout = JSON.stringify(value, (_, part) => {
    if (!ArrayBuffer.isView(part)) return part;
    arrays.push(part as NumberArray);
    return { arrayType: part.constructor.name, length: (part as NumberArray).length };
  });
  const size = arrays.reduce((sum, array) => sum + array.byteLength, 0);
  const header = Buffer.from(JSON.stringify({ version: SNAPSHOT_VERSION, stamp, size, layout }));
  const partial = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    removeAbandoned(dirname(path));
    withFile(partial, 'w', (file) => {
      for (const array of [Uint32Array.of(header.length), header, ...arrays])
        transfer(writeSync, file, array);
      fsyncSync(file);
    });
    renameSync(partial, path);
  } catch {
    try {
      rmSync(partial);
    } catch {}
  }
}

/** A killed writer leaves its file behind, with posts in it that may since have been deleted. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((file) => PARTIAL_NAME.test(file))) {
    const path = join(folder, name);
    const writtenMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - writtenMs > ABANDONED_MS) rmSync(path, { force: true });
  }
}

export function readSnapshot<T = Corpus>(path: string, stamp: string): T | undefined {
  return withHeader(path, (header, file) => {
    if (header.stamp !== stamp) return undefined;
    return JSON.parse(header.layout, (_, value) =>
      value?.arrayType ? transfer(readSync, file, sharedArray(TYPES[value.arrayType], value.length)) : value,
    );
  });
}

/** The stamp that `readSnapshot` would accept. */
export function snapshotStamp(path: string): string | undefined {
  return withHeader(path, ({ stamp }) => stamp);
}

function withHeader<T>(path: string, use: (header: { stamp: string; layout: string }, file: number) => T) {
  try {
    return withFile(path, 'r', (file) => {
      const [headerBytes] = transfer(readSync, file, new Uint32Array(1));
      if (headerBytes > MAX_HEADER_BYTES) return undefined;
      const header = JSON.parse(transfer(readSync, file, Buffer.alloc(headerBytes)).toString());
      const isWhole = fstatSync(file).size === 4 + headerBytes + header.size;
      return header.version === SNAPSHOT_VERSION && isWhole ? use(header, file) : undefined;
    });
  } catch {
    return undefined;
  }
}

function withFile<T>(path: string, mode: string, use: (file: number) => T): T {
  const file = openSync(path, mode, 0o600);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

type Move = (file: number, array: NumberArray, offset: number, length: number, position: null) => number;

function transfer<T extends NumberArray>(move: Move, file: number, array: T): T {
  for (let done = 0; done < array.byteLength; ) {
    const moved = move(file, array, done, Math.min(array.byteLength - done, IO_BYTES), null);
    if (moved === 0) throw new Error('The snapshot ends early');
    done += moved;
  }
  return array;
}
