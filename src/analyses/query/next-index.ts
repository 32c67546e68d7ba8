// The word index of one corpus from that of another. Posts are paired by their text, so the two need no common past.
import { randomInt } from 'node:crypto';
import { sharedArray } from '../../corpus/arrays.ts';
import type { Posts } from '../../corpus/corpus.ts';
import { buildWordIndex, textSourceOf, type WordIndex } from './index-builder.ts';

export interface CheckedIndex extends WordIndex {
  /** Two for each post, of the text that was read for it. The second is odd, or 0 when none was. */
  checksums: Int32Array;
  /** Random, so that nobody can write a post with another's checksums. */
  seed: number;
}

/** The same index with `earlier` as without, for the cost of reading only the texts that are new. */
export function nextWordIndex(posts: Posts, earlier?: CheckedIndex): CheckedIndex {
  const seed = earlier?.seed ?? randomInt(2 ** 31);
  const checksums = checksumsOf(posts, seed);
  const known = earlier && { index: earlier, placeOf: placesIn(earlier.checksums, checksums) };
  return { ...buildWordIndex(posts, known), checksums, seed };
}

function checksumsOf(posts: Posts, seed: number): Int32Array {
  const { bytes, offsets } = posts.texts;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = sharedArray(Int32Array, 2 * posts.count);
  for (let post = 0; post < posts.count; post++) {
    const end = offsets[post + 1];
    let at = offsets[post];
    if (at === end || textSourceOf(posts, post) !== post) continue;
    let first = seed ^ (end - at);
    let second = ~seed;
    while (at < end) {
      const isWhole = at + 4 <= end;
      const part = isWhole ? view.getInt32(at, true) : bytes[at];
      at += isWhole ? 4 : 1;
      first = Math.imul(first ^ part, 0x9e3779b1);
      first ^= first >>> 15;
      second = Math.imul(second + part, 0x85ebca6b);
      second = ((second ^ (second >>> 13)) + first) | 0;
    }
    checksums[2 * post] = first;
    checksums[2 * post + 1] = second | 1;
  }
  return checksums;
}

/** Finds, for a post of `later`, one of `earlier` with the same checksums. */
function placesIn(earlier: Int32Array, later: Int32Array): (post: number) => number {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(earlier.length + 2))).fill(-1);
  const mask = slots.length - 1;
  const slotOf = (checksums: Int32Array, post: number) => {
    const first = checksums[2 * post];
    const second = checksums[2 * post + 1];
    let slot = first & mask;
    while (
      slots[slot] >= 0 &&
      (earlier[2 * slots[slot]] !== first || earlier[2 * slots[slot] + 1] !== second)
    )
      slot = (slot + 1) & mask;
    return slot;
  };
  for (let post = 0; 2 * post < earlier.length; post++)
    if (earlier[2 * post + 1] !== 0) slots[slotOf(earlier, post)] = post;
  return (post) => (later[2 * post + 1] === 0 ? -1 : slots[slotOf(later, post)]);
}
