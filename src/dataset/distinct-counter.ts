import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Hash } from '../model/hash.ts';

const FIRST_CAPACITY = 1 << 10;
const MEMORY_HASHES = 1 << 19;
const PARTITIONS = 256;

/** The lowest bits of a hash give way to its flags. */
const FLAGS = 7;
const RECENT_HASHES = 1 << 14;

/**
 * Counts distinct strings by their hashes, in 4 MB of memory: the rest go to temporary files. A string has all the flags,
 * of up to three bits, with which it was ever added.
 */
export class DistinctCounter {
  private readonly capacity: number;
  /** Two words a hash. */
  private words: Uint32Array;
  /** Most repeats come soon, and need not be sorted. */
  private readonly recent = new Int32Array(2 * RECENT_HASHES);
  private length = 0;
  private folder?: string;

  constructor(capacity = MEMORY_HASHES) {
    this.capacity = capacity;
    this.words = new Uint32Array(2 * Math.min(capacity, FIRST_CAPACITY));
  }

  add(hash: Hash, flags = 1): void {
    const low = (hash.low & ~FLAGS) | flags;
    const high = hash.high | 0;
    const slot = 2 * (high & (RECENT_HASHES - 1));
    if (this.recent[slot] === low && this.recent[slot + 1] === high) return;
    this.recent[slot] = low;
    this.recent[slot + 1] = high;
    if (2 * this.length === this.words.length) this.makeRoom();
    this.words[2 * this.length] = low;
    this.words[2 * this.length++ + 1] = high;
  }

  /** Ends the counter's life. */
  count(): { all: number; having(flags: number): number } {
    const byFlags = new Array<number>(FLAGS + 1).fill(0);
    for (const words of this.partitions()) {
      const length = keepDistinct(words, words.length / 2);
      for (let at = 0; at < length; at++) byFlags[words[2 * at] & FLAGS]++;
    }
    const having = (flags: number) =>
      byFlags.reduce((sum, count, had) => sum + ((had & flags) === flags ? count : 0), 0);
    return { all: having(0), having };
  }

  private *partitions(): Generator<Uint32Array> {
    if (!this.folder) return yield this.words.subarray(0, 2 * this.length);
    try {
      this.length = keepDistinct(this.words, this.length);
      this.spill();
      for (let partition = 0; partition < PARTITIONS; partition++)
        yield new Uint32Array(new Uint8Array(readFileSync(join(this.folder, String(partition)))).buffer);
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
    if (end > 0 && ((words[at] ^ words[end - 2]) & ~FLAGS) === 0 && words[at + 1] === words[end - 1]) {
      words[end - 2] |= words[at];
      continue;
    }
    words[end++] = words[at];
    words[end++] = words[at + 1];
  }
  return end / 2;
}
