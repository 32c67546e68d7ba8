import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { messageOf, SwaygraphError } from '../../../model/errors.ts';
import { CutShort, FileError } from '../errors.ts';
import type { Bytes } from '../inputs.ts';
import { FREE_EXPANSION_BYTES, MAX_EXPANSION_RATIO } from '../limits.ts';
import { evenChunks } from './even-chunks.ts';
import { CHUNK_BYTES } from './file-chunks.ts';
import type { Compression } from './signatures.ts';

/** A pipeline's failure also reaches whoever reads its last stream. */
function ignore(): void {}

function gunzip(bytes: Bytes): Bytes {
  // Room for the next chunks lets zlib's thread work while this one parses.
  const options = { chunkSize: CHUNK_BYTES, readableHighWaterMark: 4 * CHUNK_BYTES };
  return pipeline(bytes, createGunzip(options), ignore);
}

async function* bunzip(bytes: Bytes): Bytes {
  yield* (await import('./bunzip.ts')).bunzip(bytes);
}

/** Reddit's dumps declare a window of 2 GiB, which only the zstd program handles. */
async function* unzstd(bytes: Bytes): Bytes {
  const child = spawn('zstd', ['-dcq', '--long=31']);
  try {
    await once(child, 'spawn');
  } catch {
    throw new FileError('zstd files need the zstd program: install it, or unpack with "zstd -d --long=31"');
  }
  let complaint = '';
  child.stderr.on('data', (text) => {
    complaint += text;
  });
  const closed = once(child, 'close');
  pipeline(bytes, child.stdin, ignore);
  try {
    yield* child.stdout;
    const [code] = await closed;
    if (code !== 0) throw new Error(complaint.replace(/^.*stdin\S* ?: /, '').trim());
  } finally {
    child.kill();
  }
}

async function* unxz(bytes: Bytes): Bytes {
  const { XzReadableStream } = createRequire(import.meta.url)(
    'xz-decompress',
  ) as typeof import('xz-decompress');
  const packed = Readable.toWeb(Readable.from(bytes)) as ReadableStream<Uint8Array>;
  for await (const chunk of new XzReadableStream(packed)) yield Buffer.from(chunk);
}

const DECOMPRESSORS = { gzip: gunzip, bzip2: bunzip, zstd: unzstd, xz: unxz };

export function decompress(kind: Compression, bytes: Bytes, stored: { bytes: number }): Bytes {
  return expanded(kind, DECOMPRESSORS[kind](bytes), stored);
}

/** Passes unpacked bytes on, up to the limit on expansion, and words the unpacker's failures. */
export async function* expanded(kind: string, bytes: Bytes, stored: { bytes: number }): Bytes {
  let total = 0;
  try {
    for await (const chunk of evenChunks(bytes, CHUNK_BYTES)) {
      total += chunk.length;
      checkExpansion(total, stored.bytes);
      yield chunk;
    }
  } catch (error) {
    throw damaged(kind, error);
  }
}

export function checkExpansion(expandedBytes: number, storedBytes: number): void {
  if (expandedBytes <= Math.max(FREE_EXPANSION_BYTES, storedBytes * MAX_EXPANSION_RATIO)) return;
  throw new FileError(`it expands more than ${MAX_EXPANSION_RATIO} times; if you trust it, unpack it first`);
}

export function damaged(kind: string, error: unknown): SwaygraphError {
  if (error instanceof SwaygraphError) return error;
  return new CutShort(`the ${kind} data is damaged or cut short (${messageOf(error)})`);
}
