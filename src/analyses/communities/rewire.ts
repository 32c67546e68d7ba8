import { degreeOf } from '../../corpus/adjacency.ts';
import type { Random } from '../../model/random.ts';
import { findEdge } from '../sorted.ts';
import { forEachLink, type Links, sizeOf } from './links.ts';

const SWAPS_PER_LINK = 10;

/** A random network with the same degrees, and no loop or double link. Its rows are not sorted. */
export function rewired(links: Links, random: Random): Links {
  const { offsets } = links;
  const targets = links.targets.slice();
  // Each link has a slot in the rows of both its ends.
  const twins = new Int32Array(targets.length);
  forEachLink(links, (a, b) => {
    const [one, other] = [findEdge(links, a, b), findEdge(links, b, a)];
    twins[one] = other;
    twins[other] = one;
  });
  const areLinked = (a: number, b: number) => {
    const node = degreeOf(links, a) < degreeOf(links, b) ? a : b;
    const wanted = a + b - node;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
      if (targets[slot] === wanted) return true;
    return false;
  };
  const join = (slot: number, node: number, otherSlot: number, otherNode: number) => {
    targets[slot] = otherNode;
    targets[otherSlot] = node;
    twins[slot] = otherSlot;
    twins[otherSlot] = slot;
  };
  for (let swaps = SWAPS_PER_LINK * sizeOf(links); swaps > 0; swaps--) {
    // a–b and c–d become a–d and c–b.
    const ab = Math.floor(random() * targets.length);
    const cd = Math.floor(random() * targets.length);
    const ba = twins[ab];
    const dc = twins[cd];
    const a = targets[ba];
    const b = targets[ab];
    const c = targets[dc];
    const d = targets[cd];
    if (a === d || c === b || areLinked(a, d) || areLinked(c, b)) continue;
    join(ab, a, dc, d);
    join(cd, c, ba, b);
  }
  return { ...links, targets };
}
