import { keepRead } from '../runtime/prefetch.ts';
import { Column, release, sharedArray } from './arrays.ts';
import { sortStrings } from './sort-strings.ts';
import type { Strings } from './strings.ts';

/** So few stay in the processor's cache. */
const CACHED_STRINGS = 4096;

const COLON = 0x3a;

let hashes = new Int32Array(0);

/**
 * Numbers distinct strings from 0. It holds bytes rather than strings: a Map would cost three times the
 * memory, and each of its keys would keep alive the whole chunk of input that it was sliced from.
 */
export class Interner {
  count = 0;
  private bytes = Buffer.allocUnsafe(4096);
  private readonly ends = new Column<Uint32Array>(Uint32Array);
  /** Open addressing, two cells a slot: the hash, and the string's number plus one. */
  private slots = new Int32Array(512);

  constructor() {
    this.ends.push(0);
  }

  /** -1 when it has no number. */
  find(value: string): number {
    return this.intern(value, false);
  }

  intern(value: string, adds = true): number {
    const start = this.reserve(value.length * 3);
    const { bytes } = this;
    let highBits = 0;
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      bytes[start + i] = unit;
      highBits |= unit;
    }
    const length = highBits < 128 ? value.length : bytes.write(value, start);
    return this.numberOf(hashOf(bytes, start, start + length), bytes, start, start + length, adds);
  }

  /** Replaces the first `count` indexes into the strings by their numbers. */
  internAll({ bytes, offsets }: Strings, indexes: Int32Array, count: number): void {
    if (hashes.length < count) hashes = new Int32Array(2 * count);
    const hashOfEach = hashes;
    for (let i = 0; i < count; i++)
      hashOfEach[i] = hashOf(bytes, offsets[indexes[i]], offsets[indexes[i] + 1]);
    if (this.count > CACHED_STRINGS) this.prefetch(hashOfEach, count);
    for (let i = 0; i < count; i++)
      indexes[i] = this.numberOf(hashOfEach[i], bytes, offsets[indexes[i]], offsets[indexes[i] + 1], true);
  }

  private prefetch(hashOfEach: Int32Array, count: number): void {
    const { slots, bytes } = this;
    const ends = this.ends.values;
    const mask = slots.length - 2;
    let sum = 0;
    for (let i = 0; i < count; i++) sum ^= slots[(hashOfEach[i] << 1) & mask];
    for (let i = 0; i < count; i++) {
      const slot = (hashOfEach[i] << 1) & mask;
      if (slots[slot] === hashOfEach[i] && slots[slot + 1] > 0) sum ^= bytes[ends[slots[slot + 1] - 1]];
    }
    keepRead(sum);
  }

  private numberOf(hash: number, from: Uint8Array, start: number, end: number, adds: boolean): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.equals(slots[slot + 1] - 1, from, start, end))
        return slots[slot + 1] - 1;
    }
    if (!adds) return -1;
    let to = this.reserve(end - start);
    const { bytes } = this;
    for (let at = start; at < end; at++) bytes[to++] = from[at];
    this.ends.push(to);
    slots[slot] = hash;
    slots[slot + 1] = ++this.count;
    if (this.count * 3 > slots.length) this.rehash();
    return this.count - 1;
  }

  at(index: number): string {
    return this.bytes.toString('utf8', this.ends.values[index], this.ends.values[index + 1]);
  }

  /** Whether the string's first colon is followed by this byte. */
  hasAfterColon(index: number, byte: number): boolean {
    const end = this.ends.values[index + 1];
    let at = this.ends.values[index];
    while (at < end && this.bytes[at] !== COLON) at++;
    return at + 1 < end && this.bytes[at + 1] === byte;
  }

  /** Sorts `indexes` in place by their strings, in code-unit order. */
  sort(indexes: Int32Array): Int32Array {
    return sortStrings(this.bytes, this.ends.values, indexes);
  }

  /** The strings at `indexes`, in that order. */
  take(indexes: Int32Array): Strings {
    const ends = this.ends.values;
    const offsets = sharedArray(Uint32Array, indexes.length + 1);
    for (let i = 0; i < indexes.length; i++) {
      offsets[i + 1] = offsets[i] + ends[indexes[i] + 1] - ends[indexes[i]];
    }
    const bytes = sharedArray(Uint8Array, offsets[indexes.length]);
    const known = this.bytes;
    for (let i = 0, to = 0; i < indexes.length; i++) {
      for (let from = ends[indexes[i]], end = offsets[i + 1]; to < end; ) bytes[to++] = known[from++];
    }
    return { bytes, offsets };
  }

  /** Ends its life, and frees its memory now. */
  release(): void {
    release(this.bytes);
    release(this.slots);
    this.ends.clear();
  }

  /** Returns where the next string starts. */
  private reserve(length: number): number {
    const start = this.ends.values[this.count];
    if (start + length > this.bytes.length) {
      const known = this.bytes;
      this.bytes = Buffer.allocUnsafe(Math.ceil((start + length) * 1.5));
      known.copy(this.bytes, 0, 0, start);
      release(known);
    }
    return start;
  }

  private equals(index: number, from: Uint8Array, start: number, end: number): boolean {
    const { bytes } = this;
    let known = this.ends.values[index];
    if (this.ends.values[index + 1] - known !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[known++] !== from[at]) return false;
    return true;
  }

  private rehash(): void {
    const known = this.slots;
    const slots = new Int32Array(known.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < known.length; from += 2) {
      if (known[from + 1] === 0) continue;
      let slot = (known[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = known[from];
      slots[slot + 1] = known[from + 1];
    }
    this.slots = slots;
    release(known);
  }
}

/** FNV-1a. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}
