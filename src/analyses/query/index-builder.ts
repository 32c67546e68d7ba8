import { sharedArray } from '../../corpus/arrays.ts';
import type { Posts } from '../../corpus/corpus.ts';
import { Interner } from '../../corpus/interner.ts';
import { type Strings, stringAt } from '../../corpus/strings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { wordsOf } from '../../model/query/words.ts';
import { MAX_CODE_BYTES, WordReader, writeCode } from './word-codes.ts';

/**
 * Each post's words in order, as numbers of about two bytes. A phrase is then a string of bytes to search for,
 * so no lists of posts or positions are kept. Words are numbered in the order of their first use.
 */
export interface WordIndex {
  words: Strings;
  /** The words' numbers, in the order of their spelling. */
  sorted: Int32Array;
  /** Post p is `codes[offsets[p]]` up to `codes[offsets[p + 1]]`. */
  codes: Uint8Array;
  offsets: Uint32Array;
}

/** An index to copy from, so that only new and changed posts are read. Words that no post uses any more are left out. */
export interface EarlierIndex {
  index: WordIndex;
  /** The post's number in that index; -1 when it is new, or its text or `textSourceOf` has changed. */
  placeOf(post: number): number;
}

/** `Buffer.indexOf` gives its answer in 32 bits. */
const MAX_INDEX_BYTES = 2 ** 31 - 1;
const CACHE_SLOTS = 1 << 17;
const [SPACE, NEWLINE, COLON] = [0x20, 0x0a, 0x3a];

/** The post whose words stand for this one's. A repost has its original's, unless those are unknown. */
export function textSourceOf({ repostOf, texts: { offsets } }: Posts, post: number): number {
  const original = repostOf[post];
  return original >= 0 && repostOf[original] < 0 && offsets[original + 1] > offsets[original]
    ? original
    : post;
}

/** `split` must find no word that spans a space. */
export function buildWordIndex(posts: Posts, earlier?: EarlierIndex, split = wordsOf): WordIndex {
  const writer = new CodeWriter(posts.texts.bytes, split);
  const copyPost = earlier && writer.copierFrom(earlier.index);
  const offsets = sharedArray(Uint32Array, posts.count + 1);
  for (let post = 0; post < posts.count; post++) {
    const place = earlier?.placeOf(post) ?? -1;
    if (copyPost && place >= 0) {
      copyPost(place);
    } else if (textSourceOf(posts, post) === post) {
      writer.addText(posts.texts.offsets[post], posts.texts.offsets[post + 1]);
    }
    offsets[post + 1] = writer.length;
  }
  const sorted = sharedArray(Int32Array, writer.words.count);
  for (let word = 0; word < sorted.length; word++) sorted[word] = word;
  const words = writer.words.take(sorted);
  writer.words.sort(sorted);
  return { words, sorted, codes: writer.codes.subarray(0, writer.length), offsets };
}

/** Most of what stands between two spaces has been seen before, and then its codes are only copied. */
class CodeWriter {
  readonly words = new Interner();
  codes: Uint8Array;
  length = 0;
  private readonly text: Buffer;
  private readonly split: (text: string) => string[];
  /** Four cells a slot: where a piece starts in the text, its length, and where its codes start and end. */
  private readonly cache = new Uint32Array(4 * CACHE_SLOTS);

  constructor(text: Uint8Array, split: (text: string) => string[]) {
    this.text = Buffer.from(text.buffer, text.byteOffset, text.length);
    this.split = split;
    // Ample, since pages that are never written take no memory.
    this.codes = sharedArray(Uint8Array, Math.min(text.length, MAX_INDEX_BYTES));
  }

  addText(from: number, to: number): void {
    const { text, cache } = this;
    for (let start = from, end = from; start < to; start = ++end) {
      let hash = 0;
      for (; end < to && text[end] !== SPACE && text[end] !== NEWLINE; end++) {
        hash = Math.imul(hash ^ text[end], 0x01000193);
      }
      const size = end - start;
      if (size === 0) continue;
      const slot = 4 * ((hash ^ (hash >>> 15)) & (CACHE_SLOTS - 1));
      let same = 0;
      if (cache[slot + 1] === size) {
        for (const known = cache[slot]; same < size && text[known + same] === text[start + same]; ) same++;
      }
      if (same === size) this.copy(cache[slot + 2], cache[slot + 3]);
      else this.addPiece(start, end, slot);
    }
  }

  /** Gives a function that adds the words of a post of that index, under their new numbers. */
  copierFrom(index: WordIndex): (post: number) => void {
    const reader = new WordReader(index);
    const numbers = new Int32Array(index.sorted.length).fill(-1);
    return (post) => {
      const count = reader.read(post);
      if (this.length + count * MAX_CODE_BYTES > this.codes.length) this.grow(count * MAX_CODE_BYTES);
      const { codes } = this;
      let { length } = this;
      for (let at = 0; at < count; at++) {
        const word = reader.words[at];
        if (numbers[word] < 0) numbers[word] = this.words.intern(stringAt(index.words, word));
        length = writeCode(codes, length, numbers[word]);
      }
      this.length = length;
    };
  }

  private copy(start: number, end: number): void {
    if (this.length + end - start > this.codes.length) this.grow(end - start);
    const { codes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) codes[length++] = codes[at];
    this.length = length;
  }

  private addPiece(start: number, end: number, slot: number): void {
    const piece = this.text.toString('utf8', start, end);
    // Links are seldom seen twice, and would push words out of the cache.
    if (this.text[start + 5] === COLON && /^https:\/\/[!-~]*$/.test(piece)) return;
    const words = this.split(piece);
    if (this.length + words.length * MAX_CODE_BYTES > this.codes.length)
      this.grow(words.length * MAX_CODE_BYTES);
    const { cache } = this;
    cache[slot] = start;
    cache[slot + 1] = end - start;
    cache[slot + 2] = this.length;
    for (const word of words) this.length = writeCode(this.codes, this.length, this.words.intern(word));
    cache[slot + 3] = this.length;
  }

  private grow(bytes: number): void {
    if (this.length + bytes > MAX_INDEX_BYTES) {
      throw new SwaygraphError('input', 'The word index holds at most 2 GiB, about a billion words.');
    }
    const known = this.codes.subarray(0, this.length);
    this.codes = sharedArray(Uint8Array, Math.min(2 * (this.length + bytes), MAX_INDEX_BYTES));
    this.codes.set(known);
  }
}
