import { transpose, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Documents } from './documents.ts';

export type Weighting = 'tfidf' | 'counts';

/** The documents as sparse vectors, without the terms that weigh nothing. */
export interface TermVectors {
  /** From a user to their terms, the most widely held first, and the weight of each. */
  terms: WeightedAdjacency;
  /** From a term to its users, and its weight in their vectors once those have length 1. */
  postings: WeightedAdjacency;
}

export function termVectors({ counts, holders, size }: Documents, weighting: Weighting): TermVectors {
  const offsets = new Int32Array(counts.offsets.length);
  const targets = new Int32Array(counts.targets.length);
  const weights = new Float64Array(targets.length);
  const unit = new Float64Array(targets.length);
  const edges = Int32Array.from(targets, (_, edge) => edge);
  const commonFirst = (a: number, b: number) =>
    holders[counts.targets[b]] - holders[counts.targets[a]] || a - b;
  let kept = 0;
  for (let user = 0; user + 1 < offsets.length; user++) {
    let squares = 0;
    for (const edge of edges.subarray(counts.offsets[user], counts.offsets[user + 1]).sort(commonFirst)) {
      const term = counts.targets[edge];
      const weight =
        counts.weights[edge] * (weighting === 'tfidf' ? Math.log((size + 1) / (holders[term] + 1)) : 1);
      if (weight === 0) continue;
      targets[kept] = term;
      weights[kept++] = weight;
      squares += weight * weight;
    }
    for (let edge = offsets[user]; edge < kept; edge++) unit[edge] = weights[edge] / Math.sqrt(squares);
    offsets[user + 1] = kept;
  }
  const terms = { offsets, targets: targets.subarray(0, kept), weights };
  return { terms, postings: transpose({ ...terms, weights: unit }, holders.length) };
}
