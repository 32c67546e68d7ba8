import { Column, release, sharedArray } from './arrays.ts';
import { sortStrings } from './sort-strings.ts';
import type { Strings } from './strings.ts';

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
    const start = this.ends.values[this.count];
    if (start + value.length * 3 > this.bytes.length) {
      const known = this.bytes;
      this.bytes = Buffer.allocUnsafe(Math.ceil((start + value.length * 3) * 1.5));
      known.copy(this.bytes, 0, 0, start);
      release(known);
    }
    const { bytes, slots } = this;
    let hash = 0x811c9dc5 | 0;
    let highBits = 0;
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      bytes[start + i] = unit;
      highBits |= unit;
      hash = Math.imul(hash ^ unit, 0x01000193);
    }
    const length = highBits < 128 ? value.length : bytes.write(value, start);
    hash ^= hash >>> 15;

    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.equals(slots[slot + 1] - 1, start, length)) return slots[slot + 1] - 1;
    }
    if (!adds) return -1;
    this.ends.push(start + length);
    slots[slot] = hash;
    slots[slot + 1] = ++this.count;
    if (this.count * 3 > slots.length) this.rehash();
    return this.count - 1;
  }

  at(index: number): string {
    return this.bytes.toString('utf8', this.ends.values[index], this.ends.values[index + 1]);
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
    for (let i = 0, to = 0; i < indexes.length; i++) {
      for (let from = ends[indexes[i]]; to < offsets[i + 1]; ) bytes[to++] = this.bytes[from++];
    }
    return { bytes, offsets };
  }

  /** Ends its life, and frees its memory now. */
  release(): void {
    release(this.bytes);
    release(this.slots);
    this.ends.clear();
  }

  private equals(index: number, start: number, length: number): boolean {
    const known = this.ends.values[index];
    if (this.ends.values[index + 1] - known !== length) return false;
    for (let i = 0; i < length; i++) if (this.bytes[known + i] !== this.bytes[start + i]) return false;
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
