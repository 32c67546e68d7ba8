import type { Bytes } from '../inputs.ts';

/**
 * The same bytes in chunks of one size. A stream joins whatever is waiting when it is asked, so its own chunks depend on
 * timing, and with them the rows by which a reader judges a file's encoding and columns.
 */
export async function* evenChunks(bytes: Bytes, size: number): Bytes {
  let held: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of bytes) {
      held.push(chunk);
      length += chunk.length;
      if (length < size) continue;
      let rest = held.length === 1 ? chunk : Buffer.concat(held);
      for (; rest.length >= size; rest = rest.subarray(size)) yield rest.subarray(0, size);
      length = rest.length;
      held = length > 0 ? [rest] : [];
    }
  } catch (error) {
    // What came before a break is still read.
    if (length > 0) yield Buffer.concat(held);
    throw error;
  }
  if (length > 0) yield Buffer.concat(held);
}
