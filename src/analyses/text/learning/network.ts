import type { SparseRow } from './features.ts';

export interface Layer {
  /** A row for each input, a column for each output. */
  weights: Float32Array;
  biases: Float32Array;
}

/** Labelled rows. A row's cost says how much a mistake on it counts. */
export interface Problem {
  rows: SparseRow[];
  labels: number[];
  columnCount: number;
  classCount: number;
  costs: number[];
}

export function applyLayer({ weights, biases }: Layer, { columns, values }: SparseRow): number[] {
  const width = biases.length;
  const outputs: number[] = [];
  for (let output = 0; output < width; output++) outputs.push(biases[output]);
  for (let at = 0; at < columns.length; at++) {
    const base = columns[at] * width;
    for (let output = 0; output < width; output++) outputs[output] += weights[base + output] * values[at];
  }
  return outputs;
}

/** ReLU, whose zeros make the next layer's input sparse too. */
export function rectify(outputs: number[]): SparseRow {
  const row: SparseRow = { columns: [], values: [] };
  for (let unit = 0; unit < outputs.length; unit++) {
    if (outputs[unit] <= 0) continue;
    row.columns.push(unit);
    row.values.push(outputs[unit]);
  }
  return row;
}

/** A score for each class. One layer is a linear model; more are a multilayer perceptron. */
export function classScores(layers: Layer[], row: SparseRow): number[] {
  let scores = applyLayer(layers[0], row);
  for (let depth = 1; depth < layers.length; depth++) scores = applyLayer(layers[depth], rectify(scores));
  return scores;
}

export function indexOfLargest(values: ArrayLike<number>): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) if (values[at] > values[best]) best = at;
  return best;
}
