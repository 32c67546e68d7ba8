import { Column, sharedArray } from './arrays.ts';
import type { Strings } from './strings.ts';

/** UTF-8 bytes ranked so that they sort as UTF-16 code units do: U+E000 to U+FFFF come after the emoji. */
const BYTE_RANK = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte === 0xee || byte === 0xef ? byte + 8 : byte,
);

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

  /** Sorts `indexes` in place by their strings, in code-unit order (multikey quicksort, Bentley and Sedgewick 1997). */
  sort(indexes: Int32Array): Int32Array {
    const { bytes } = this;
    const ends = this.ends.values;
    const rankAt = (index: number, depth: number) =>
      ends[index] + depth < ends[index + 1] ? BYTE_RANK[bytes[ends[index] + depth]] : -1;
    const pending = [[0, indexes.length, 0]];
    for (let range = pending.pop(); range; range = pending.pop()) {
      const [start, end, depth] = range;
      if (end - start < 2) continue;
      const pivot = rankAt(indexes[(start + end) >>> 1], depth);
      let below = start;
      let above = end;
      for (let i = start; i < above; ) {
        const index = indexes[i];
        const rank = rankAt(index, depth);
        if (rank < pivot) {
          indexes[i++] = indexes[below];
          indexes[below++] = index;
        } else if (rank > pivot) {
          indexes[i] = indexes[--above];
          indexes[above] = index;
        } else i++;
      }
      if (below - start > 1) pending.push([start, below, depth]);
      if (end - above > 1) pending.push([above, end, depth]);
      if (pivot >= 0 && above - below > 1) pending.push([below, above, depth + 1]);
    }
    return indexes;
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
  }
}
