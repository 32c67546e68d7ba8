// A radix sort from the first byte (McIlroy, Bostic and McIlroy 1993), of strings that lie end to end as UTF-8.
import { release } from './arrays.ts';

/**
 * UTF-8 bytes ranked so that they sort as UTF-16 code units do: U+E000 to U+FFFF come after the emoji. No valid text
 * has a byte above 0xf4.
 */
const BYTE_RANK = Uint8Array.from(
  { length: 256 },
  (_, byte) => 1 + (byte === 0xee || byte === 0xef ? byte + 8 : byte),
);
/** The rank of a string that has ended. */
const END = 0;
/** So few are quicker to compare than to count. */
const FEW = 16;
/** The ranks of so many bytes move with each index, so that the strings are seldom looked up. */
const WORD_BYTES = 4;

/** Sorts `indexes` in place by their strings, in code-unit order. String i is from `ends[i]` up to `ends[i + 1]`. */
export function sortStrings(bytes: Uint8Array, ends: Uint32Array, indexes: Int32Array): Int32Array {
  const sort = new StringSort(bytes, ends, indexes);
  const { pending } = sort;
  while (pending.length > 0) {
    const ranksLeft = pending.pop() as number;
    const depth = pending.pop() as number;
    const end = pending.pop() as number;
    sort.range(pending.pop() as number, end, depth, ranksLeft);
  }
  for (const scratch of [sort.words, sort.movedWords, sort.movedIndexes]) release(scratch);
  return indexes;
}

class StringSort {
  /** Four numbers for each range: the arguments of `range`. */
  readonly pending: number[];
  readonly words: Int32Array;
  readonly movedWords: Int32Array;
  readonly movedIndexes: Int32Array;
  private readonly bytes: Uint8Array;
  private readonly ends: Uint32Array;
  private readonly indexes: Int32Array;
  private readonly counts = new Int32Array(256);

  constructor(bytes: Uint8Array, ends: Uint32Array, indexes: Int32Array) {
    this.bytes = bytes;
    this.ends = ends;
    this.indexes = indexes;
    this.words = new Int32Array(indexes.length);
    this.movedWords = new Int32Array(indexes.length);
    this.movedIndexes = new Int32Array(indexes.length);
    this.pending = [0, indexes.length, 0, 0];
  }

  /** The strings share `depth` bytes, and their words begin with the ranks of `ranksLeft` more. */
  range(start: number, end: number, depth: number, ranksLeft: number): void {
    if (end - start <= FEW) this.sortFew(start, end, depth, ranksLeft);
    else if (ranksLeft > 0) this.split(start, end, depth, ranksLeft);
    else {
      const shared = this.sharedLength(start, end, depth);
      this.loadWords(start, end, shared);
      this.split(start, end, shared, WORD_BYTES);
    }
  }

  private split(start: number, end: number, depth: number, ranksLeft: number): void {
    const { counts } = this;
    const highest = this.count(start, end);
    for (let rank = 0, next = start; rank <= highest; rank++) {
      const count = counts[rank];
      if (count > 1 && rank !== END) this.pending.push(next, next + count, depth + 1, ranksLeft - 1);
      counts[rank] = next;
      next += count;
    }
    this.move(start, end);
    this.moveBack(start, end);
    counts.fill(0, 0, highest + 1);
  }

  private count(start: number, end: number): number {
    const { counts, words } = this;
    let highest = 0;
    for (let i = start; i < end; i++) {
      const rank = words[i] >>> 24;
      counts[rank]++;
      if (rank > highest) highest = rank;
    }
    return highest;
  }

  private move(start: number, end: number): void {
    const { counts, words, indexes, movedWords, movedIndexes } = this;
    for (let i = start; i < end; i++) {
      const to = counts[words[i] >>> 24]++;
      movedWords[to] = words[i] << 8;
      movedIndexes[to] = indexes[i];
    }
  }

  private moveBack(start: number, end: number): void {
    const { words, indexes, movedWords, movedIndexes } = this;
    for (let i = start; i < end; i++) {
      words[i] = movedWords[i];
      indexes[i] = movedIndexes[i];
    }
  }

  private loadWords(start: number, end: number, depth: number): void {
    const { bytes, ends, indexes, words } = this;
    for (let i = start; i < end; i++) {
      const from = ends[indexes[i]] + depth;
      const to = ends[indexes[i] + 1];
      let word = 0;
      for (let at = from; at < from + WORD_BYTES; at++)
        word = (word << 8) | (at < to ? BYTE_RANK[bytes[at]] : END);
      words[i] = word;
    }
  }

  /** How many bytes the strings begin with alike, given that they share `known`. Keys share long prefixes. */
  private sharedLength(start: number, end: number, known: number): number {
    const { bytes, ends, indexes } = this;
    const first = ends[indexes[start]];
    let shared = ends[indexes[start] + 1] - first;
    for (let i = end - 1; i > start && shared > known; i--) {
      const other = ends[indexes[i]];
      const most = Math.min(shared, ends[indexes[i] + 1] - other);
      for (shared = known; shared < most && bytes[first + shared] === bytes[other + shared]; ) shared++;
    }
    return shared;
  }

  private sortFew(start: number, end: number, depth: number, ranksLeft: number): void {
    const { indexes, words } = this;
    if (ranksLeft === 0) this.loadWords(start, end, depth);
    for (let i = start + 1; i < end; i++) {
      const index = indexes[i];
      const word = words[i];
      let to = i;
      for (; to > start; to--) {
        const other = words[to - 1];
        if (word === other ? !this.isBefore(index, indexes[to - 1], depth) : word >>> 0 > other >>> 0) break;
        indexes[to] = indexes[to - 1];
        words[to] = other;
      }
      indexes[to] = index;
      words[to] = word;
    }
  }

  private isBefore(a: number, b: number, depth: number): boolean {
    const { bytes, ends } = this;
    let inA = ends[a] + depth;
    let inB = ends[b] + depth;
    for (; inA < ends[a + 1] && inB < ends[b + 1]; inA++, inB++) {
      if (bytes[inA] !== bytes[inB]) return BYTE_RANK[bytes[inA]] < BYTE_RANK[bytes[inB]];
    }
    return inB < ends[b + 1];
  }
}
