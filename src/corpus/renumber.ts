// A builder numbers things as they arrive; the corpus numbers them in key order.
import type { Adjacency, EdgeList } from './adjacency.ts';

/** The inverse of `order`: each old number's new one, or -1 when it was left out. */
export function renumbering(order: Int32Array, count: number): Int32Array {
  const indexOf = new Int32Array(count).fill(-1);
  for (let index = 0; index < order.length; index++) indexOf[order[index]] = index;
  return indexOf;
}

/** Renumbers references in place. */
export function renumber(references: Int32Array, indexOf: Int32Array): Int32Array {
  for (let i = 0; i < references.length; i++) if (references[i] >= 0) references[i] = indexOf[references[i]];
  return references;
}

/** Consumes `edges`. One whose end was left out is dropped. */
export function renumberEdges(
  edges: EdgeList,
  rows: number,
  sourceOf: Int32Array,
  targetOf: Int32Array,
): Adjacency {
  const sources = renumber(edges.sources.view(), sourceOf);
  const targets = renumber(edges.targets.view(), targetOf);
  for (let edge = 0; edge < targets.length; edge++) if (targets[edge] < 0) sources[edge] = -1;
  const adjacency = edges.toAdjacency(rows);
  edges.sources.clear();
  edges.targets.clear();
  return adjacency;
}
