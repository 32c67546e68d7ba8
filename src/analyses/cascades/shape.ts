import type { Corpus } from '../../corpus/corpus.ts';
import { ratio } from '../rows.ts';
import type { Shape, Source } from './schemas.ts';
import type { Tree } from './tree.ts';

/** With more unknown parents than this and no follows to go by, every tree would look like a broadcast. */
const MAX_UNKNOWN = 0.9;

export const NO_PARENTS =
  'over nine in ten reposts name no parent, and the data holds no follows. Import follows to see who passed it on.';

export interface Measures {
  shape: Shape;
  depths: number[];
  /** Of each share's subtree, itself included. */
  sizes: number[];
}

/** Virality is the mean distance between two shares (Goel et al. 2016). */
export function measure({ follows }: Corpus, { parents, sources }: Tree): Measures {
  const size = parents.length;
  const leavesFirst = childrenBeforeParents(parents);
  const sizes = parents.map(() => 1);
  const depths = parents.map(() => 0);
  let [distances, depth] = [0, 0];
  for (const share of leavesFirst) {
    sizes[parents[share]] += sizes[share];
    distances += sizes[share] * (size - sizes[share]);
  }
  for (const share of leavesFirst.reverse()) {
    depths[share] = depths[parents[share]] + 1;
    depth = Math.max(depth, depths[share]);
  }
  const shareOf = (wanted: Source) => ratio(sources.filter((source) => source === wanted).length, size - 1);
  const shares = {
    recorded: shareOf('recorded'),
    inferred: shareOf('inferred'),
    unknown: shareOf('unknown'),
  };
  const isUnknown = size < 2 || (shares.unknown > MAX_UNKNOWN && follows.targets.length === 0);
  const virality = isUnknown ? null : (2 * distances) / (size * (size - 1));
  return { shape: { size, depth, virality, sources: shares }, depths, sizes };
}

/** Every share but the root. */
function childrenBeforeParents(parents: number[]): number[] {
  const children = parents.map(() => 0);
  for (let share = 1; share < parents.length; share++) children[parents[share]]++;
  const order = [...parents.keys()].filter((share) => share > 0 && children[share] === 0);
  for (const share of order)
    if (--children[parents[share]] === 0 && parents[share] > 0) order.push(parents[share]);
  return order;
}
