/** Many strings in two arrays: string i is the UTF-8 from `offsets[i]` up to `offsets[i + 1]`. */
export interface Strings {
  bytes: Uint8Array;
  offsets: Uint32Array;
}

/** Making one costs more than decoding a key. */
const buffers = new WeakMap<Uint8Array, Buffer>();

/** An unknown value is the empty string. */
export function stringAt({ bytes, offsets }: Strings, index: number): string {
  let buffer = buffers.get(bytes);
  if (!buffer) {
    buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    buffers.set(bytes, buffer);
  }
  return buffer.toString('utf8', offsets[index], offsets[index + 1]);
}

/** In sorted strings, the first index whose string is not below `value`. */
export function lowerBound(sorted: Strings, value: string): number {
  let low = 0;
  let high = sorted.offsets.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (stringAt(sorted, middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of `value` in sorted strings, or -1. */
export function findString(sorted: Strings, value: string): number {
  const index = lowerBound(sorted, value);
  return index < sorted.offsets.length - 1 && stringAt(sorted, index) === value ? index : -1;
}

/** The indexes from `start` up to `end` hold the sorted strings that begin with `prefix`. */
export function prefixRange(sorted: Strings, prefix: string): { start: number; end: number } {
  return { start: lowerBound(sorted, prefix), end: lowerBound(sorted, `${prefix}\uffff`) };
}
