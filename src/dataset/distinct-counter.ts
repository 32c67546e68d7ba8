import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FIRST_CAPACITY = 1 << 10;
const MEMORY_HASHES = 1 << 19;
const PARTITIONS = 256;

/** Counts distinct strings by their 64-bit hashes, in 4 MB of memory: the rest go to temporary files. */
export class DistinctCounter {
  private readonly capacity: number;
  /** Two words a hash. */
  private words: Uint32Array;
  private length = 0;
  private folder?: string;

  constructor(capacity = MEMORY_HASHES) {
    this.capacity = capacity;
    this.words = new Uint32Array(2 * Math.min(capacity, FIRST_CAPACITY));
  }

  add(value: string): void {
    let low = 0x811c9dc5;
    let high = 0x9e3779b9;
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      low = Math.imul(low ^ unit, 0x01000193);
      high = Math.imul(high + unit, 0x85ebca6b);
      high ^= high >>> 13;
    }
    if (2 * this.length === this.words.length) this.makeRoom();
    this.words[2 * this.length] = low;
    this.words[2 * this.length++ + 1] = high;
  }

  /** Ends the counter's life. */
  count(): number {
    if (!this.folder) return keepDistinct(this.words, this.length);
    try {
      this.length = keepDistinct(this.words, this.length);
      this.spill();
      let total = 0;
      for (let partition = 0; partition < PARTITIONS; partition++) {
        const { buffer } = Uint8Array.from(readFileSync(join(this.folder, String(partition))));
        total += keepDistinct(new Uint32Array(buffer), buffer.byteLength / 8);
      }
      return total;
    } finally {
      rmSync(this.folder, { recursive: true });
    }
  }

  private makeRoom(): void {
    this.length = keepDistinct(this.words, this.length);
    if (4 * this.length < this.words.length) return;
    if (this.words.length >= 2 * this.capacity) this.spill();
    else {
      const known = this.words;
      this.words = new Uint32Array(2 * known.length);
      this.words.set(known);
    }
  }

  /** The hashes are sorted, so those that share a top byte lie together. */
  private spill(): void {
    this.folder ??= mkdtempSync(join(tmpdir(), 'swaygraph-count-'));
    for (let partition = 0, start = 0, end = 0; partition < PARTITIONS; partition++, start = end) {
      while (end < this.length && this.words[2 * end + 1] >>> 24 === partition) end++;
      appendFileSync(
        join(this.folder, String(partition)),
        Buffer.from(this.words.buffer, 8 * start, 8 * (end - start)),
      );
    }
    this.length = 0;
  }
}

/** Sorts the first `length` hashes, moves the distinct ones to the front, and returns how many they are. */
function keepDistinct(words: Uint32Array, length: number): number {
  new BigUint64Array(words.buffer, 0, length).sort();
  let end = 0;
  for (let at = 0; at < 2 * length; at += 2) {
    if (end > 0 && words[at] === words[end - 2] && words[at + 1] === words[end - 1]) continue;
    words[end++] = words[at];
    words[end++] = words[at + 1];
  }
  return end / 2;
}
