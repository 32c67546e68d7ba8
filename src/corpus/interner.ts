import { keepRead } from '../runtime/prefetch.ts';
import { growingBuffer, release, sharedArray } from './arrays.ts';
import { copyRange, equalRanges, hashRange, viewOf } from './byte-ranges.ts';
import { sortStrings } from './sort-strings.ts';
import type { Strings } from './strings.ts';

/** So few stay in the processor's cache. */
const CACHED_STRINGS = 4096;
/** So few are quicker to copy than to call `write` for. */
const FEW_UNITS = 12;
const COLON = 0x3a;

let hashes = new Int32Array(0);

/**
 * Numbers distinct strings from 0. It holds bytes rather than strings: a Map would cost three times the
 * memory, and each of its keys would keep alive the whole chunk of input that it was sliced from.
 */
export class Interner {
  count = 0;
  private bytes: Buffer = Buffer.from(new ArrayBuffer(1024));
  private view = viewOf(this.bytes);
  /** String i is from `ends[i]` up to `ends[i + 1]`. */
  private ends = new Uint32Array(64);
  /** Open addressing, two cells a slot: the hash, and the string's number plus one. */
  private slots = new Int32Array(512);

  /** -1 when it has no number. */
  find(value: string): number {
    return this.intern(value, false);
  }

  intern(value: string, adds = true): number {
    const start = this.reserve(value.length * 3);
    const { view } = this;
    const end = start + writeText(this.bytes, start, value);
    const hash = hashRange(view, start, end);
    const slot = this.slotOf(hash, view, start, end);
    return this.slots[slot + 1] === 0 && adds ? this.keep(slot, hash, end) : this.slots[slot + 1] - 1;
  }

  /** Replaces the first `count` indexes into the strings by their numbers. */
  internAll({ bytes, offsets }: Strings, indexes: Int32Array, count: number): void {
    const from = viewOf(bytes);
    if (hashes.length < count) hashes = new Int32Array(2 * count);
    hashAll(from, offsets, indexes, count, hashes);
    if (this.count > CACHED_STRINGS) this.prefetch(hashes, count);
    this.numberAll(from, offsets, indexes, count, hashes);
  }

  at(index: number): string {
    return this.bytes.toString('utf8', this.ends[index], this.ends[index + 1]);
  }

  /** Whether the string's first colon is followed by this byte. */
  hasAfterColon(index: number, byte: number): boolean {
    const end = this.ends[index + 1];
    let at = this.ends[index];
    while (at < end && this.bytes[at] !== COLON) at++;
    return at + 1 < end && this.bytes[at + 1] === byte;
  }

  /** Sorts `indexes` in place by their strings, in code-unit order. */
  sort(indexes: Int32Array): Int32Array {
    return sortStrings(this.bytes, this.ends, indexes);
  }

  /** The strings at `indexes`, in that order. */
  take(indexes: Int32Array): Strings {
    const offsets = offsetsOf(this.ends, indexes);
    const bytes = sharedArray(Uint8Array, offsets[indexes.length]);
    copyAll(this.view, this.ends, indexes, viewOf(bytes), offsets);
    return { bytes, offsets };
  }

  /** Ends its life, and frees its memory now. */
  release(): void {
    for (const array of [this.bytes, this.ends, this.slots]) release(array);
  }

  private prefetch(hashOf: Int32Array, count: number): void {
    const { slots, bytes, ends } = this;
    const mask = slots.length - 2;
    let sum = 0;
    for (let i = 0; i < count; i++) sum ^= slots[(hashOf[i] << 1) & mask];
    for (let i = 0; i < count; i++) {
      const slot = (hashOf[i] << 1) & mask;
      if (slots[slot] === hashOf[i] && slots[slot + 1] > 0) sum ^= bytes[ends[slots[slot + 1] - 1]];
    }
    keepRead(sum);
  }

  private numberAll(
    from: DataView,
    offsets: Uint32Array,
    indexes: Int32Array,
    count: number,
    hashOf: Int32Array,
  ) {
    for (let i = 0; i < count; i++) {
      const start = offsets[indexes[i]];
      const end = offsets[indexes[i] + 1];
      const slot = this.slotOf(hashOf[i], from, start, end);
      indexes[i] = this.slots[slot + 1] - 1;
      if (indexes[i] >= 0) continue;
      const to = this.reserve(end - start);
      copyRange(from, start, this.view, to, end - start);
      indexes[i] = this.keep(slot, hashOf[i], to + end - start);
    }
  }

  /** The one that holds the string, or else the free one that would. */
  private slotOf(hash: number, from: DataView, start: number, end: number): number {
    const { slots, ends } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const known = ends[slots[slot + 1] - 1];
      if (
        ends[slots[slot + 1]] - known === end - start &&
        equalRanges(this.view, known, from, start, end - start)
      )
        break;
    }
    return slot;
  }

  /** Numbers the string that was written after the last one, up to `end`. */
  private keep(slot: number, hash: number, end: number): number {
    this.slots[slot] = hash;
    this.slots[slot + 1] = ++this.count;
    this.ends[this.count] = end;
    if (this.count + 1 === this.ends.length || this.count * 3 > this.slots.length) this.growTables();
    return this.count - 1;
  }

  /** Returns where the next string starts. */
  private reserve(length: number): number {
    const start = this.ends[this.count];
    if (start + length > this.bytes.length) this.growBytes(start, start + length);
    return start;
  }

  private growBytes(used: number, needed: number): void {
    const known = this.bytes;
    this.bytes = Buffer.from(growingBuffer(needed));
    this.view = viewOf(this.bytes);
    known.copy(this.bytes, 0, 0, used);
    release(known);
  }

  private growTables(): void {
    const { ends, slots } = this;
    if (this.count + 1 === ends.length) {
      this.ends = new Uint32Array(growingBuffer(ends.byteLength));
      this.ends.set(ends);
      release(ends);
    }
    if (this.count * 3 > slots.length) {
      this.slots = rehashed(slots);
      release(slots);
    }
  }
}

/** Returns the number of bytes. */
function writeText(bytes: Buffer, start: number, value: string): number {
  if (value.length > FEW_UNITS) return bytes.write(value, start);
  let highBits = 0;
  for (let i = 0; i < value.length; i++) {
    const unit = value.charCodeAt(i);
    bytes[start + i] = unit;
    highBits |= unit;
  }
  return highBits < 128 ? value.length : bytes.write(value, start);
}

function hashAll(from: DataView, offsets: Uint32Array, indexes: Int32Array, count: number, into: Int32Array) {
  for (let i = 0; i < count; i++) into[i] = hashRange(from, offsets[indexes[i]], offsets[indexes[i] + 1]);
}

function offsetsOf(ends: Uint32Array, indexes: Int32Array): Uint32Array {
  const offsets = sharedArray(Uint32Array, indexes.length + 1);
  for (let i = 0; i < indexes.length; i++)
    offsets[i + 1] = offsets[i] + ends[indexes[i] + 1] - ends[indexes[i]];
  return offsets;
}

function copyAll(
  from: DataView,
  ends: Uint32Array,
  indexes: Int32Array,
  into: DataView,
  offsets: Uint32Array,
) {
  for (let i = 0; i < indexes.length; i++)
    copyRange(from, ends[indexes[i]], into, offsets[i], offsets[i + 1] - offsets[i]);
}

function rehashed(known: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(known.length * 2);
  const mask = slots.length - 2;
  for (let from = 0; from < known.length; from += 2) {
    if (known[from + 1] === 0) continue;
    let slot = (known[from] << 1) & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = known[from];
    slots[slot + 1] = known[from + 1];
  }
  return slots;
}
