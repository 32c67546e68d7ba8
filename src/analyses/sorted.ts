import type { Adjacency } from '../corpus/adjacency.ts';

/** In ascending values from `start` up to `end`, the first place whose value is not below `wanted`. */
export function firstAtLeast(
  values: Int32Array | Float64Array,
  wanted: number,
  start: number,
  end: number,
): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The place of an edge in `targets`, or -1. */
export function findEdge({ offsets, targets }: Adjacency, row: number, target: number): number {
  const edge = firstAtLeast(targets, target, offsets[row], offsets[row + 1]);
  return edge < offsets[row + 1] && targets[edge] === target ? edge : -1;
}
