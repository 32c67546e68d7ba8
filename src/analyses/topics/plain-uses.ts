// Tells when a hashtag is the lesser part of what is said with its word.
import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { wordsOf } from '../../model/query/words.ts';
import { matchingPosts } from '../query/matching.ts';
import { readyWordIndex, wordIndexOf } from '../query/word-index.ts';
import { findWord, postCountsOf } from '../query/word-search.ts';
import { isMostlyPlain, wordTerm } from './common.ts';
import type { Usage } from './usage.ts';

/** After this many scans of all the text, the word index is the cheaper way. */
const MAX_SCANS = 3;
const SCAN_BYTES = 1 << 16;

export interface PlainUses {
  /** Original posts that hold the word, and those of them that lack the hashtag. */
  holders: number;
  lacking: number;
}

const known = derived<Map<number, PlainUses | undefined>, Usage>(() => new Map());
const scans = derived(() => ({ count: 0 }));

/** Undefined unless the word has more than twice the hashtag's posts. */
export function mostlyPlainUses(usage: Usage, tag: number): PlainUses | undefined {
  if (!known(usage).has(tag)) known(usage).set(tag, countUses(usage, tag));
  return known(usage).get(tag);
}

function countUses({ corpus, posts, originals }: Usage, tag: number): PlainUses | undefined {
  const word = stringAt(corpus.hashtags.keys, tag);
  const tagged = degreeOf(posts, tag);
  const term = wordTerm(word);
  if (!term || !mayOutnumber(corpus, word, tagged)) return undefined;
  const holds = matchingPosts(corpus, term);
  let holders = 0;
  for (let post = 0; post < holds.length; post++) holders += holds[post] & originals[post];
  const lacking = rowOf(posts, tag).reduce((left, post) => left - holds[post], holders);
  return isMostlyPlain(holders, tagged) ? { holders, lacking } : undefined;
}

/** A quick way to say no, since one question about a hashtag should not have to build the word index. */
function mayOutnumber(corpus: Corpus, word: string, tagged: number): boolean {
  if (!readyWordIndex(corpus) && /^\w+$/.test(word) && scans(corpus).count++ < MAX_SCANS) {
    return occursMoreThan(corpus, word, tagged);
  }
  const index = wordIndexOf(corpus);
  const found = findWord(index, word);
  return found < 0 ? wordsOf(word).length > 1 : isMostlyPlain(postCountsOf(index)[found], tagged);
}

/** Texts lie end to end, so this counts the letters anywhere but after `#`, which can only be too many. */
function occursMoreThan({ posts: { texts } }: Corpus, word: string, times: number): boolean {
  const bytes = Buffer.from(texts.bytes.buffer, texts.bytes.byteOffset, texts.bytes.length);
  const pattern = new RegExp(word, 'gi');
  let found = 0;
  for (let start = 0; start < bytes.length && found <= times; start += SCAN_BYTES) {
    const text = bytes.toString('latin1', start, start + SCAN_BYTES + word.length - 1);
    while (pattern.test(text)) if (text[pattern.lastIndex - word.length - 1] !== '#') found++;
  }
  return found > times;
}
