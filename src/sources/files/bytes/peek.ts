import type { Bytes } from '../inputs.ts';

const HEAD_BYTES = 512;

/** The first bytes of a stream, and the whole stream again. `close` releases it, read or not. */
export async function peek(
  source: Bytes,
): Promise<{ head: Buffer; bytes: Bytes; close(): Promise<unknown> }> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* bytes() {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, bytes: bytes(), close: async () => iterator.return?.() };
}
