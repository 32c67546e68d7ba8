import { leaders } from '../ranking.ts';
import type { Lexicon } from './lexicon.ts';

/** A phrase or hashtag that accounts for this share of a word's uses replaces the word. */
const NEARLY_ALWAYS = 0.8;

/**
 * Dunning's (1993) log-likelihood ratio G², for `inside` of `insideTotal` against `outside` of `outsideTotal`.
 * It is 0 unless the share inside is the higher.
 */
export function logLikelihoodRatio(
  inside: number,
  insideTotal: number,
  outside: number,
  outsideTotal: number,
): number {
  if (inside * outsideTotal <= outside * insideTotal) return 0;
  const share = (inside + outside) / (insideTotal + outsideTotal);
  const cell = (seen: number, expected: number) => (seen === 0 ? 0 : seen * Math.log(seen / expected));
  const row = (count: number, total: number) =>
    cell(count, total * share) + cell(total - count, total * (1 - share));
  return 2 * (row(inside, insideTotal) + row(outside, outsideTotal));
}

/** The best `limit` of the scored terms, ties going by spelling. */
export function bestTerms(
  lexicon: Lexicon,
  scores: Map<number, number>,
  usesOf: (term: number) => number,
  limit: number,
): number[] {
  const replaced = new Set<number>();
  for (const term of scores.keys()) {
    for (const word of lexicon.wordsIn(term))
      if (usesOf(term) >= NEARLY_ALWAYS * usesOf(word)) replaced.add(word);
  }
  const kept = [...scores.keys()].filter((term) => !replaced.has(term));
  return leaders(
    kept,
    limit,
    (term) => scores.get(term) as number,
    (term) => lexicon.nameOf(term),
  );
}
