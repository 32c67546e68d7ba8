// Encoding the training sets takes minutes, so each vector is kept in the cache folder.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { DIMENSIONS, type Encode, openEncoder, plainText } from '../src/labelling/encoder/e5.ts';
import { cacheFolder } from '../src/runtime/paths.ts';

const KEY_BYTES = 20;
const ROW_BYTES = KEY_BYTES + 4 * DIMENSIONS;

export async function cachedEncoder(): Promise<Encode> {
  const encode = await openEncoder({ threads: 1, onNotice: console.error });
  const path = join(cacheFolder(), 'encoder', 'training-vectors');
  const rows = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  const known = new Map<string, Float32Array>();
  let start = 0;
  for (; start + ROW_BYTES <= rows.length; start += ROW_BYTES) {
    const vector = new Float32Array(rows.buffer, rows.byteOffset + start + KEY_BYTES, DIMENSIONS);
    known.set(rows.toString('hex', start, start + KEY_BYTES), vector);
  }
  if (start < rows.length) truncateSync(path, start);

  return async (text) => {
    const key = createHash('sha1').update(plainText(text)).digest('hex');
    let vector = known.get(key);
    if (vector) return vector;
    vector = await encode(text);
    known.set(key, vector);
    appendFileSync(path, Buffer.concat([Buffer.from(key, 'hex'), Buffer.from(vector.buffer)]));
    return vector;
  };
}
