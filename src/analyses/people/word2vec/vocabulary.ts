import { type Adjacency, rowOf } from '../../../corpus/adjacency.ts';
import { indexesWhere, int32Column } from '../../../corpus/arrays.ts';
import { type Random, shuffle } from '../../../model/random.ts';

const PARTS = 4;
/** Negatives come from the context word's part, which must be large enough to stand for the whole vocabulary. */
const MIN_WORDS_TO_DEAL = 1024;

/** The terms that occur often enough, dealt by frequency into parts. Word w is in part ⌊w / `partWords`⌋. */
export interface Vocabulary {
  /** From a term to its word, or -1. */
  wordOf: Int32Array;
  counts: Int32Array;
  parts: number;
  partWords: number;
}

export function vocabularyOf({ targets }: Adjacency, terms: number, minCount: number): Vocabulary {
  const uses = new Int32Array(terms);
  for (const term of targets) uses[term]++;
  const kept = indexesWhere(terms, (term) => uses[term] >= minCount).sort(
    (a, b) => uses[b] - uses[a] || a - b,
  );
  const parts = kept.length < MIN_WORDS_TO_DEAL ? 1 : PARTS;
  const partWords = Math.ceil(kept.length / parts);
  const wordOf = new Int32Array(terms).fill(-1);
  const counts = new Int32Array(parts * partWords);
  kept.forEach((term, place) => {
    wordOf[term] = (place % parts) * partWords + Math.floor(place / parts);
    counts[wordOf[term]] = uses[term];
  });
  return { wordOf, counts, parts, partWords };
}

/** The words of every document that holds a pair, with -1 before and after each document. */
export function textOf({ offsets, targets }: Adjacency, { wordOf }: Vocabulary): Int32Array {
  const text = new Int32Array(targets.length + offsets.length).fill(-1);
  let length = 1;
  for (let user = 0; user + 1 < offsets.length; user++) {
    const start = length;
    for (let use = offsets[user]; use < offsets[user + 1]; use++) {
      if (wordOf[targets[use]] >= 0) text[length++] = wordOf[targets[use]];
    }
    if (length - start < 2) length = start;
    else text[length++] = -1;
  }
  return text.subarray(0, length);
}

/** For each part its words in random order, each repeated in proportion to its count to the power 3/4. */
export function noiseOf({ counts, parts, partWords }: Vocabulary, random: Random): Adjacency {
  const offsets = new Int32Array(parts + 1);
  const table = int32Column();
  counts.forEach((count, word) => {
    for (let left = Math.round(2 * count ** 0.75); left > 0; left--) table.push(word);
    offsets[Math.floor(word / partWords) + 1] = table.length;
  });
  const noise = { offsets, targets: table.view() };
  for (let part = 0; part < parts; part++) shuffle(rowOf(noise, part), random);
  return noise;
}
