import { int32Column, sharedArray } from './arrays.ts';

const SHORT_ROW = 16;

/** Compressed sparse rows: row r is `targets[offsets[r]]` up to `targets[offsets[r + 1]]`, ascending. */
export interface Adjacency {
  offsets: Int32Array;
  targets: Int32Array;
}

/** An adjacency with a number on each edge: a sparse matrix. */
export interface WeightedAdjacency extends Adjacency {
  weights: Float64Array;
}

export function rowOf({ offsets, targets }: Adjacency, row: number): Int32Array {
  return targets.subarray(offsets[row], offsets[row + 1]);
}

export function degreeOf({ offsets }: Adjacency, row: number): number {
  return offsets[row + 1] - offsets[row];
}

/** The targets of any of `rows`, each once. `columns` is the number of possible targets. */
export function unionOfRows(graph: Adjacency, rows: number[], columns: number): Int32Array {
  const { offsets, targets } = graph;
  const seen = new Uint8Array(columns);
  // One cell to spare: the loop writes before it knows whether to keep, which saves a branch.
  const union = new Int32Array(
    1 +
      Math.min(
        columns,
        rows.reduce((sum, row) => sum + degreeOf(graph, row), 0),
      ),
  );
  let found = 0;
  for (const row of rows) {
    for (let edge = offsets[row], end = offsets[row + 1]; edge < end; edge++) {
      const target = targets[edge];
      union[found] = target;
      found += 1 - seen[target];
      seen[target] = 1;
    }
  }
  return union.subarray(0, found);
}

/** Collects edges in any order, repeats included. An edge with a negative end is left out. */
export class EdgeList {
  readonly sources = int32Column();
  readonly targets = int32Column();

  add(source: number, target: number): void {
    if (source < 0 || target < 0) return;
    this.sources.push(source);
    this.targets.push(target);
  }

  /** Each edge once. */
  toAdjacency(rows: number): Adjacency {
    return dropRepeats(this.sorted(rows));
  }

  /** Each edge once, weighted by how often it was added. */
  toCounts(rows: number): WeightedAdjacency {
    return countRepeats(this.sorted(rows));
  }

  private sorted(rows: number): Adjacency {
    const { offsets, targets } = groupBy(this.sources.view(), rows, this.targets.view());
    for (let row = 0; row < rows; row++) sortRange(targets, offsets[row], offsets[row + 1]);
    return { offsets, targets };
  }
}

/** Each edge once, weighted by how often its row has it. The graph is overwritten. */
export function countRepeats(graph: Adjacency): WeightedAdjacency {
  const weights = sharedArray(Float64Array, graph.targets.length);
  const { offsets, targets } = dropRepeats(graph, weights);
  return { offsets, targets, weights: weights.subarray(0, targets.length) };
}

function dropRepeats({ offsets, targets }: Adjacency, weights?: Float64Array): Adjacency {
  let kept = 0;
  for (let row = 1, edge = 0; row < offsets.length; row++) {
    for (let previous = -1, end = offsets[row]; edge < end; edge++) {
      if (targets[edge] !== previous) targets[kept++] = previous = targets[edge];
      if (weights) weights[kept - 1]++;
    }
    offsets[row] = kept;
  }
  return { offsets, targets: targets.subarray(0, kept) };
}

/** Most rows are so short that making a view of one costs more than sorting it by insertion. */
function sortRange(values: Int32Array, start: number, end: number): void {
  if (end - start > SHORT_ROW) return void values.subarray(start, end).sort();
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    let to = i;
    for (; to > start && values[to - 1] > value; to--) values[to] = values[to - 1];
    values[to] = value;
  }
}

/** Row g lists the positions (or their `values`) at which `groups` holds g. A negative group is left out. */
export function groupBy(groups: Int32Array, rows: number, values?: Int32Array): Adjacency {
  const offsets = offsetsFor(groups, rows);
  const targets = sharedArray(Int32Array, offsets[rows]);
  const next = offsets.slice(0, rows);
  for (let i = 0; i < groups.length; i++) {
    if (groups[i] >= 0) targets[next[groups[i]]++] = values ? values[i] : i;
  }
  return { offsets, targets };
}

/** Reverses every edge. `columns` is the number of possible targets. */
export function transpose(graph: WeightedAdjacency, columns: number): WeightedAdjacency;
export function transpose(graph: Adjacency, columns: number): Adjacency;
export function transpose(graph: Adjacency & { weights?: Float64Array }, columns: number): Adjacency {
  const offsets = offsetsFor(graph.targets, columns);
  const targets = sharedArray(Int32Array, graph.targets.length);
  const weights = graph.weights && sharedArray(Float64Array, targets.length);
  const next = offsets.slice(0, columns);
  for (let row = 0; row + 1 < graph.offsets.length; row++) {
    for (let edge = graph.offsets[row]; edge < graph.offsets[row + 1]; edge++) {
      const slot = next[graph.targets[edge]]++;
      targets[slot] = row;
      if (weights && graph.weights) weights[slot] = graph.weights[edge];
    }
  }
  return { offsets, targets, ...(weights && { weights }) };
}

function offsetsFor(groups: Int32Array, rows: number): Int32Array {
  const offsets = sharedArray(Int32Array, rows + 1);
  for (let i = 0; i < groups.length; i++) if (groups[i] >= 0) offsets[groups[i] + 1]++;
  for (let row = 0; row < rows; row++) offsets[row + 1] += offsets[row];
  return offsets;
}
