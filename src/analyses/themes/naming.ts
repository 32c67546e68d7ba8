// The words that name a theme, and those of them that make the best query for it.
import { type Adjacency, rowOf, transpose } from '../../corpus/adjacency.ts';
import { leaders } from '../ranking.ts';
import type { Documents } from './documents.ts';

const NAME_WORDS = 10;
const CANDIDATE_WORDS = 30;
const QUERY_WORDS = 8;

export interface ThemeWords {
  terms: string[];
  /** To be joined by OR. */
  anyOf: string[];
}

/** `spellings` are those of the first features, the words. */
export function themeNamer(documents: Documents, themeOf: Int32Array, spellings: string[], features: number) {
  const holders = transpose({ offsets: documents.offsets, targets: documents.features }, features);
  const allUses = holders.offsets[spellings.length];
  return (theme: number): ThemeWords => {
    const uses = spellings.map((_, word) =>
      rowOf(holders, word).reduce((sum, at) => sum + Number(themeOf[at] === theme), 0),
    );
    const total = uses.reduce((sum, count) => sum + count, 0);
    const scoreOf = (word: number) => {
      const [inside, overall] = [uses[word] / total, rowOf(holders, word).length / allUses];
      return inside * Math.log(inside / overall);
    };
    const used = [...uses.keys()].filter((word) => uses[word] > 0);
    // A theme that has every post differs in no word, and is named by the most used.
    const best = leaders(
      used,
      CANDIDATE_WORDS,
      total === allUses ? (word) => uses[word] : scoreOf,
      (word) => spellings[word],
    );
    return {
      terms: best.slice(0, NAME_WORDS).map((word) => spellings[word]),
      anyOf: bestCover(
        holders,
        best,
        themeOf.map((other) => Number(other === theme)),
      ).map((word) => spellings[word]),
    };
  };
}

/** Adds the word that raises F1 most, while one does. */
function bestCover(holders: Adjacency, candidates: number[], isInside: Int32Array): number[] {
  const size = isInside.reduce((sum, cell) => sum + cell, 0);
  const isFound = new Uint8Array(isInside.length);
  const chosen: number[] = [];
  let state = { word: -1, hits: 0, found: 0 };
  const f1 = ({ hits, found }: typeof state) => (2 * hits) / (found + size);
  while (chosen.length < QUERY_WORDS) {
    let best = state;
    for (const word of candidates) {
      const tried = { ...state, word };
      for (const at of rowOf(holders, word)) {
        if (isFound[at]) continue;
        tried.found++;
        tried.hits += isInside[at];
      }
      if (f1(tried) > f1(best)) best = tried;
    }
    if (best === state) break;
    state = best;
    chosen.push(best.word);
    for (const at of rowOf(holders, best.word)) isFound[at] = 1;
  }
  return chosen;
}
