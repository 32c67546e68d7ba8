// A word's number as bytes, seven bits in each, lowest first. Only the first byte has its top bit set, so a
// word can be found in the middle of a text. It is also the byte that varies most, which speeds a search.

const FIRST = 0x80;
export const MAX_CODE_BYTES = 5;

/** Gives the place after the code. Even a small number takes two bytes: one alone would start many others. */
export function writeCode(codes: Uint8Array, start: number, word: number): number {
  let at = start;
  codes[at++] = FIRST | (word & 0x7f);
  let rest = word >>> 7;
  do {
    codes[at++] = rest & 0x7f;
    rest >>>= 7;
  } while (rest > 0);
  return at;
}

export function codesOf(words: number[]): Buffer {
  const codes = Buffer.alloc(words.length * MAX_CODE_BYTES);
  return codes.subarray(
    0,
    words.reduce((at, word) => writeCode(codes, at, word), 0),
  );
}

export function endsCode(codes: Uint8Array, at: number): boolean {
  return at === codes.length || codes[at] >= FIRST;
}

/** Reads the words of one post after another into the same array. */
export class WordReader {
  words = new Int32Array(256);
  private readonly codes: Uint8Array;
  private readonly offsets: Uint32Array;

  constructor({ codes, offsets }: { codes: Uint8Array; offsets: Uint32Array }) {
    this.codes = codes;
    this.offsets = offsets;
  }

  /** Gives how many of `words` are the post's. */
  read(post: number): number {
    const { codes } = this;
    let at = this.offsets[post];
    const end = this.offsets[post + 1];
    if (end - at > 2 * this.words.length) this.words = new Int32Array(end - at);
    const { words } = this;
    let count = 0;
    while (at < end) {
      let word = (codes[at] & 0x7f) | (codes[at + 1] << 7);
      at += 2;
      for (let shift = 14; at < end && codes[at] < FIRST; shift += 7) word |= codes[at++] << shift;
      words[count++] = word;
    }
    return count;
  }
}
