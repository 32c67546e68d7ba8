// A linear SVM with squared hinge loss, each class against the rest, by dual coordinate descent
// (Hsieh et al. 2008, "A dual coordinate descent method for large-scale linear SVM").
import { type Random, shuffle } from '../../../model/random.ts';
import type { Layer, Problem } from './network.ts';

const MAX_PASSES = 200;
const TOLERANCE = 0.01;

/** The weights that separate one class from the rest, with the bias last. */
function separate(problem: Problem, label: number, cost: number, random: Random): Float64Array {
  const { rows, labels, columnCount, costs } = problem;
  const weights = new Float64Array(columnCount + 1);
  const duals = new Float64Array(rows.length);
  const squares = rows.map((row) => row.values.reduce((sum, value) => sum + value * value, 1));
  const order = Array.from(rows.keys());
  for (let pass = 0, steepest = Infinity; pass < MAX_PASSES && steepest > TOLERANCE; pass++) {
    steepest = 0;
    for (const example of shuffle(order, random)) {
      const { columns, values } = rows[example];
      const side = labels[example] === label ? 1 : -1;
      const slack = 0.5 / (cost * costs[example]);
      let score = weights[columnCount];
      for (let at = 0; at < columns.length; at++) score += weights[columns[at]] * values[at];
      const gradient = side * score - 1 + slack * duals[example];
      if (duals[example] === 0 && gradient >= 0) continue;
      steepest = Math.max(steepest, Math.abs(gradient));
      const dual = Math.max(duals[example] - gradient / (squares[example] + slack), 0);
      const step = (dual - duals[example]) * side;
      duals[example] = dual;
      for (let at = 0; at < columns.length; at++) weights[columns[at]] += step * values[at];
      weights[columnCount] += step;
    }
  }
  return weights;
}

/** A smaller `cost` gives a smoother model. */
export function trainSvm(problem: Problem, cost: number, random: Random): Layer[] {
  const { columnCount, classCount: width } = problem;
  const layer = { weights: new Float32Array(columnCount * width), biases: new Float32Array(width) };
  for (let label = 0; label < width; label++) {
    const weights = separate(problem, label, cost, random);
    for (let column = 0; column < columnCount; column++)
      layer.weights[column * width + label] = weights[column];
    layer.biases[label] = weights[columnCount];
  }
  return [layer];
}
