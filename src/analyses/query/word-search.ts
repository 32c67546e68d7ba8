import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import type { WordIndex } from './index-builder.ts';
import { codesOf, endsCode, WordReader } from './word-codes.ts';

/** With more endings than this, one reading of every post is quicker than a search for each. */
const MAX_SEARCHES = 8;
/** Posts passed in one step on the way to the next match. */
const STRIDE = 16;

/** The word's number, or -1. */
export function findWord(index: WordIndex, word: string): number {
  const found = index.sorted[firstFrom(index, (other) => other >= word)];
  return found !== undefined && stringAt(index.words, found) === word ? found : -1;
}

export function wordsStarting(index: WordIndex, prefix: string): Int32Array {
  return index.sorted.subarray(
    firstFrom(index, (word) => word >= prefix),
    firstFrom(index, (word) => word > prefix && !word.startsWith(prefix)),
  );
}

/** Visits each post that has the words in a row, some more than once. With `prefix`, the last only starts one. */
export function searchWords(
  index: WordIndex,
  words: string[],
  prefix: boolean,
  visit: (post: number) => void,
): void {
  const lead = words.slice(0, -1).map((word) => findWord(index, word));
  const last = words[words.length - 1];
  const endings = prefix ? [...wordsStarting(index, last)] : [findWord(index, last)];
  if (lead.includes(-1) || endings[0] === -1) return;
  if (endings.length > MAX_SEARCHES) scanWords(index, lead, endings, visit);
  else for (const ending of endings) searchCodes(index, codesOf([...lead, ending]), visit);
}

/** For each word, the posts that have it. */
export const postCountsOf = derived((index: WordIndex) => {
  const counts = new Int32Array(index.sorted.length);
  const lastPost = new Int32Array(index.sorted.length).fill(-1);
  const reader = new WordReader(index);
  for (let post = 0; post + 1 < index.offsets.length; post++) {
    const count = reader.read(post);
    for (let at = 0; at < count; at++) {
      const word = reader.words[at];
      if (lastPost[word] !== post) counts[word]++;
      lastPost[word] = post;
    }
  }
  return counts;
});

function searchCodes({ codes, offsets }: WordIndex, pattern: Buffer, visit: (post: number) => void): void {
  const haystack = Buffer.from(codes.buffer, codes.byteOffset, codes.length);
  let post = 0;
  for (let at = haystack.indexOf(pattern); at >= 0; ) {
    while (post + STRIDE < offsets.length && offsets[post + STRIDE] <= at) post += STRIDE;
    while (offsets[post + 1] <= at) post++;
    const end = at + pattern.length;
    const isMatch = end <= offsets[post + 1] && endsCode(codes, end);
    if (isMatch) visit(post);
    at = haystack.indexOf(pattern, isMatch ? offsets[post + 1] : at + 1);
  }
}

function scanWords(index: WordIndex, lead: number[], endings: number[], visit: (post: number) => void): void {
  const isEnding = new Uint8Array(index.sorted.length);
  for (const word of endings) isEnding[word] = 1;
  const reader = new WordReader(index);
  const leadsTo = (at: number) =>
    lead.every((word, place) => reader.words[at - lead.length + place] === word);
  for (let post = 0; post + 1 < index.offsets.length; post++) {
    const count = reader.read(post);
    let at = lead.length;
    while (at < count && !(isEnding[reader.words[at]] && leadsTo(at))) at++;
    if (at < count) visit(post);
  }
}

/** The first place in `sorted` from which on every word passes. */
function firstFrom({ words, sorted }: WordIndex, passes: (word: string) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(stringAt(words, sorted[middle]))) high = middle;
    else low = middle + 1;
  }
  return low;
}
