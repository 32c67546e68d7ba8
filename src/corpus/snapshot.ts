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
import { type FileHandle, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type ArrayType, type NumberArray, sharedArray } from './arrays.ts';
import type { Corpus } from './corpus.ts';

/** Raise it whenever `Corpus`, or the way it is built, changes. */
const SNAPSHOT_VERSION = 3;
const MAX_HEADER_BYTES = 1 << 24;
const IO_BYTES = 1 << 30;
const PART_BYTES = 1 << 22;
const ENDS_EARLY = 'The snapshot ends early';
const PARTIAL_NAME = /\.[\da-f-]{36}$/;
const ABANDONED_MS = 60_000;
const TYPES: Record<string, ArrayType<NumberArray>> = { Uint8Array, Int32Array, Uint32Array, Float64Array };

interface Header {
  stamp: string;
  layout: string;
  /** Where the arrays begin. */
  end: number;
}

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
  try {
    return withFile(path, 'r', (file) => {
      const header = readHeader(file);
      if (header?.stamp !== stamp) return undefined;
      return emptyValue<T>(header, (array) => transfer(readSync, file, array));
    });
  } catch {
    return undefined;
  }
}

/** The same, on every core and beside other work. Most of the time goes on getting memory from the system. */
export async function loadSnapshot<T = Corpus>(path: string, stamp: string): Promise<T | undefined> {
  const file = await open(path).catch(() => undefined);
  if (!file) return undefined;
  try {
    const header = readHeader(file.fd);
    if (header?.stamp !== stamp) return undefined;
    const arrays: NumberArray[] = [];
    const value = emptyValue<T>(header, (array) => arrays.push(array));
    await Promise.all(Array.from(partsOf(arrays, header.end), (part) => fill(file, ...part)));
    return value;
  } catch {
    return undefined;
  } finally {
    await file.close();
  }
}

/** The stamp that `readSnapshot` would accept. */
export function snapshotStamp(path: string): string | undefined {
  try {
    return withFile(path, 'r', readHeader)?.stamp;
  } catch {
    return undefined;
  }
}

function readHeader(file: number): Header | undefined {
  const [headerBytes] = transfer(readSync, file, new Uint32Array(1));
  if (headerBytes > MAX_HEADER_BYTES) return undefined;
  const header = JSON.parse(transfer(readSync, file, Buffer.alloc(headerBytes)).toString());
  const end = 4 + headerBytes;
  const isWhole = fstatSync(file).size === end + header.size;
  return header.version === SNAPSHOT_VERSION && isWhole ? { ...header, end } : undefined;
}

/** `onArray` gets its arrays in the file's order. */
function emptyValue<T>({ layout }: Header, onArray: (array: NumberArray) => void): T {
  return JSON.parse(layout, (_, value) => {
    if (!value?.arrayType) return value;
    const array = sharedArray(TYPES[value.arrayType], value.length);
    onArray(array);
    return array;
  });
}

function* partsOf(arrays: NumberArray[], start: number): Generator<[part: Uint8Array, position: number]> {
  let position = start;
  for (const { buffer, byteLength } of arrays) {
    for (let done = 0; done < byteLength; done += PART_BYTES)
      yield [new Uint8Array(buffer, done, Math.min(byteLength - done, PART_BYTES)), position + done];
    position += byteLength;
  }
}

async function fill(file: FileHandle, part: Uint8Array, position: number): Promise<void> {
  const { bytesRead } = await file.read(part, 0, part.length, position);
  if (bytesRead === 0) throw new Error(ENDS_EARLY);
  if (bytesRead < part.length) await fill(file, part.subarray(bytesRead), position + bytesRead);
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
    if (moved === 0) throw new Error(ENDS_EARLY);
    done += moved;
  }
  return array;
}
