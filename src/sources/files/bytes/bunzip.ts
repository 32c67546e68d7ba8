// Drives unbzip2-stream's decoder one block at a time. Its own stream unpacks all that it is given at once.
import { createRequire } from 'node:module';
import type { Bytes } from '../inputs.ts';

interface BitReader {
  bytesRead: number;
}

interface Decoder {
  /** The stream's block size, in units of 100,000 bytes. */
  header(bits: BitReader): number;
  /** The checksum so far, or null at the stream's end. */
  decompress(
    bits: BitReader,
    onByte: (byte: number) => void,
    work: Int32Array,
    size: number,
    checksum: number,
  ): number | null;
}

const require = createRequire(import.meta.url);
const decoder: Decoder = require('unbzip2-stream/lib/bzip2.js');
const bitReader: (
  next: () => Buffer | undefined,
) => BitReader = require('unbzip2-stream/lib/bit_iterator.js');

const MAX_BLOCK_SYMBOLS = 900_000;
/** The decoder cannot wait for input, so a whole packed block must be at hand. */
const LOOK_AHEAD_BYTES = 1_000_000;
const CHUNK_BYTES = 256 * 1024;

export async function* bunzip(bytes: Bytes): Bytes {
  const queue: Buffer[] = [];
  const work = new Int32Array(MAX_BLOCK_SYMBOLS);
  let bits: BitReader | undefined;
  let received = 0;
  let checksum: number | null = null;

  function* blocks(keptBytes: number): Generator<Buffer> {
    bits ??= bitReader(() => queue.shift() ?? endedEarly());
    while (received - bits.bytesRead > keptBytes) {
      if (checksum === null) decoder.header(bits);
      const chunks: Buffer[] = [];
      let chunk = Buffer.alloc(0);
      let length = 0;
      function onByte(byte: number): void {
        if (length === chunk.length) {
          chunk = Buffer.allocUnsafe(CHUNK_BYTES);
          chunks.push(chunk);
          length = 0;
        }
        chunk[length++] = byte;
      }
      checksum = decoder.decompress(bits, onByte, work, work.length, checksum ?? 0);
      for (const filled of chunks) yield filled === chunk ? chunk.subarray(0, length) : filled;
    }
  }

  for await (const packed of bytes) {
    queue.push(packed);
    received += packed.length;
    yield* blocks(LOOK_AHEAD_BYTES);
  }
  yield* blocks(0);
  if (checksum !== null) endedEarly();
}

function endedEarly(): never {
  throw new Error('unexpected end of file');
}
