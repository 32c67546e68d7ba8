import { closeSync, openSync, readSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';

export const CHUNK_BYTES = 256 * 1024;
const MAX_SPARE = 32;

const ours = new WeakSet<object>();
const spare: SharedArrayBuffer[] = [];

/** The system reads ahead in a regular file, so asking another thread for each chunk would cost more than the read. */
export async function* fileChunks(path: string): AsyncGenerator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.from(spare.pop() ?? newBuffer());
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
      await nextTurn();
    }
  } finally {
    closeSync(file);
  }
}

/**
 * For a reader that is done with all of a chunk. Using it again spares the garbage collector a full pass for every few
 * dozen, and a helper thread reads it without a copy.
 */
export function handBack({ buffer }: Uint8Array): void {
  if (ours.has(buffer) && spare.length < MAX_SPARE) spare.push(buffer as SharedArrayBuffer);
}

function newBuffer(): SharedArrayBuffer {
  const buffer = new SharedArrayBuffer(CHUNK_BYTES);
  ours.add(buffer);
  return buffer;
}
