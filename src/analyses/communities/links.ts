// Undirected networks in typed arrays. Each link stands in the rows of both its ends.
import { degreeOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import { componentsOf } from '../components.ts';

export type Links = WeightedAdjacency;

/** A part of a network, numbered afresh. `nodes` gives each one's number in the whole, ascending. */
export interface Part {
  nodes: Int32Array;
  links: Links;
}

export function orderOf({ offsets }: Links): number {
  return offsets.length - 1;
}

export function sizeOf({ targets }: Links): number {
  return targets.length / 2;
}

/** Visits each link once. */
export function forEachLink(links: Links, visit: (a: number, b: number, weight: number) => void): void {
  const { offsets, targets, weights } = links;
  for (let node = 0; node < orderOf(links); node++) {
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++)
      if (node < targets[edge]) visit(node, targets[edge], weights[edge]);
  }
}

export function partOf(links: Links, nodes: Int32Array): Part {
  const numberOf = new Int32Array(orderOf(links)).fill(-1);
  nodes.forEach((node, number) => {
    numberOf[node] = number;
  });
  const offsets = new Int32Array(nodes.length + 1);
  const targets = new Int32Array(links.targets.length);
  const weights = new Float64Array(targets.length);
  let kept = 0;
  nodes.forEach((node, number) => {
    for (let edge = links.offsets[node]; edge < links.offsets[node + 1]; edge++) {
      if (numberOf[links.targets[edge]] < 0) continue;
      targets[kept] = numberOf[links.targets[edge]];
      weights[kept++] = links.weights[edge];
    }
    offsets[number + 1] = kept;
  });
  return {
    nodes,
    links: { offsets, targets: targets.subarray(0, kept), weights: weights.subarray(0, kept) },
  };
}

/** Ties go to the lower number. */
export function byDegree(links: Links): Int32Array {
  return indexesWhere(orderOf(links), () => true).sort(
    (a, b) => degreeOf(links, b) - degreeOf(links, a) || a - b,
  );
}

/** The best connected nodes: as many as have at most `maxEdges` links among them. */
export function coreOf(links: Links, maxEdges: number): Part {
  const isKept = new Uint8Array(orderOf(links)).fill(sizeOf(links) <= maxEdges ? 1 : 0);
  if (sizeOf(links) > maxEdges) {
    let [edges, nodes] = [0, 0];
    for (const node of byDegree(links)) {
      for (let edge = links.offsets[node]; edge < links.offsets[node + 1]; edge++)
        edges += isKept[links.targets[edge]];
      if (edges > maxEdges || nodes++ > maxEdges) break;
      isKept[node] = 1;
    }
  }
  return partOf(
    links,
    indexesWhere(isKept.length, (node) => isKept[node] === 1),
  );
}

export function largestComponent(links: Links): Part {
  const [largest = []] = componentsOf(orderOf(links), (join) => forEachLink(links, join));
  return partOf(links, Int32Array.from(largest));
}
