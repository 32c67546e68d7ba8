// Scaling each feature by how unevenly it falls among the classes lets a linear model lean on telling
// words (Wang and Manning 2012, "Baselines and bigrams").
import type { Layer, Problem } from './network.ts';

/** Uses of each feature imagined in each class, so that a rare feature is not taken for a telling one. */
const SMOOTHING = 2;
const MIN_SCALE = 0.25;

function scalesOf({ rows, labels, columnCount, classCount }: Problem): Float64Array {
  const uses = Array.from({ length: classCount }, () => new Float64Array(columnCount));
  const sizes = uses.map(() => 0);
  rows.forEach(({ columns }, example) => {
    sizes[labels[example]]++;
    for (const column of columns) uses[labels[example]][column]++;
  });
  const prior = (SMOOTHING * sizes.length) / rows.length;
  return new Float64Array(columnCount).map((_, column) => {
    const rates = sizes.flatMap((size, label) => (size > 0 ? [uses[label][column] / size + prior] : []));
    return MIN_SCALE + Math.log(Math.max(...rates) / Math.min(...rates));
  });
}

/** Trains on scaled features, and folds the scales into the weights. */
export function withEmphasis(problem: Problem, train: (problem: Problem) => Layer[]): Layer[] {
  const scales = scalesOf(problem);
  const rows = problem.rows.map(({ columns, values }) => ({
    columns,
    values: values.map((value, at) => value * scales[columns[at]]),
  }));
  const [{ weights, biases }, ...later] = train({ ...problem, rows });
  const scaled = weights.map((weight, cell) => weight * scales[Math.floor(cell / biases.length)]);
  return [{ weights: scaled, biases }, ...later];
}
