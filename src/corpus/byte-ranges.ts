// Short runs of bytes, four at a time. The last word of a run may overlap the one before it.
const WORD = 4;

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

export function hashRange(bytes: DataView, start: number, end: number): number {
  let hash = end - start;
  if (end - start < WORD) for (let at = start; at < end; at++) hash = mix(hash, bytes.getUint8(at));
  else {
    for (let at = start; at < end - WORD; at += WORD) hash = mix(hash, bytes.getInt32(at, true));
    hash = mix(hash, bytes.getInt32(end - WORD, true));
  }
  return hash;
}

/** Every bit of the word reaches every bit of the result. */
function mix(hash: number, word: number): number {
  const once = Math.imul(hash ^ word, 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 15), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export function equalRanges(a: DataView, inA: number, b: DataView, inB: number, length: number): boolean {
  if (length < WORD) {
    for (let at = 0; at < length; at++) if (a.getUint8(inA + at) !== b.getUint8(inB + at)) return false;
    return true;
  }
  const last = length - WORD;
  for (let at = 0; at < last; at += WORD)
    if (a.getInt32(inA + at, true) !== b.getInt32(inB + at, true)) return false;
  return a.getInt32(inA + last, true) === b.getInt32(inB + last, true);
}

export function copyRange(from: DataView, start: number, into: DataView, to: number, length: number): void {
  if (length < WORD) {
    for (let at = 0; at < length; at++) into.setUint8(to + at, from.getUint8(start + at));
    return;
  }
  const last = length - WORD;
  for (let at = 0; at < last; at += WORD) into.setInt32(to + at, from.getInt32(start + at, true), true);
  into.setInt32(to + last, from.getInt32(start + last, true), true);
}
