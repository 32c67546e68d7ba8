import type { WeightedAdjacency } from '../../../corpus/adjacency.ts';
import { type Ranked, TopK } from '../../ranking.ts';
import { rowProduct } from '../dense.ts';
import type { WordVectors } from './train.ts';

/** The sum of each user's word vectors, which has the same cosines as their mean. */
export interface UserVectors {
  sums: Float32Array;
  /** 0 for a user without a vector. */
  lengths: Float64Array;
  width: number;
}

export function userVectors(counts: WeightedAdjacency, { wordOf, vectors, width }: WordVectors): UserVectors {
  const lengths = new Float64Array(counts.offsets.length - 1);
  const sums = new Float32Array(lengths.length * width);
  for (let user = 0; user < lengths.length; user++) {
    for (let edge = counts.offsets[user]; edge < counts.offsets[user + 1]; edge++) {
      const word = wordOf[counts.targets[edge]];
      if (word < 0) continue;
      for (let k = 0; k < width; k++)
        sums[user * width + k] += counts.weights[edge] * vectors[word * width + k];
    }
    lengths[user] = Math.sqrt(rowProduct(sums, user, sums, user, width));
  }
  return { sums, lengths, width };
}

/** The users whose vectors have the largest cosines with this user's, above 0. */
export function nearestByVector(
  { sums, lengths, width }: UserVectors,
  user: number,
  limit: number,
): Ranked[] {
  const top = new TopK(limit);
  for (let other = 0; other < lengths.length; other++) {
    if (other === user || lengths[other] === 0) continue;
    const cosine = rowProduct(sums, user, sums, other, width) / (lengths[user] * lengths[other]);
    if (cosine > 0) top.offer(other, Math.min(1, cosine));
  }
  return top.best();
}
