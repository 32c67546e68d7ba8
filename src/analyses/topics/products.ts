// The hot loops of `Overlap`. Each adds one hashtag's products with all others to `sums`, two cells a hashtag, lists
// the hashtags that it touched in `tags`, and returns how many they are.
import type { WeightedAdjacency } from '../../corpus/adjacency.ts';

type AddProducts = (
  byTag: WeightedAdjacency,
  tag: number,
  byEntry: WeightedAdjacency,
  sums: Float64Array,
  tags: Int32Array,
) => number;

export const addProducts: AddProducts = (byTag, tag, { offsets, targets, weights }, sums, tags) => {
  const { targets: entries, weights: counts } = byTag;
  let found = 0;
  for (let edge = byTag.offsets[tag], last = byTag.offsets[tag + 1]; edge < last; edge++) {
    const own = counts[edge];
    for (let at = offsets[entries[edge]], end = offsets[entries[edge] + 1]; at < end; at++) {
      const other = targets[at];
      const cell = other << 1;
      const shared = sums[cell | 1];
      sums[cell] += own * weights[at];
      sums[cell | 1] = shared + 1;
      // Branch-free: whether a hashtag is new is too random for the processor to predict.
      tags[found] = other;
      found = (found + (((shared | 0) - 1) >>> 31)) | 0;
    }
  }
  return found;
};

/** For a hashtag that touches most others, one sweep afterwards costs less than listing them on the way. */
export const addManyProducts: AddProducts = (byTag, tag, { offsets, targets, weights }, sums, tags) => {
  const { targets: entries, weights: counts } = byTag;
  for (let edge = byTag.offsets[tag], last = byTag.offsets[tag + 1]; edge < last; edge++) {
    const own = counts[edge];
    for (let at = offsets[entries[edge]], end = offsets[entries[edge] + 1]; at < end; at++) {
      const cell = targets[at] << 1;
      sums[cell] += own * weights[at];
      sums[cell | 1]++;
    }
  }
  let found = 0;
  for (let other = 0; 2 * other < sums.length; other++) {
    tags[found] = other;
    found = (found + (-(sums[2 * other + 1] | 0) >>> 31)) | 0;
  }
  return found;
};
