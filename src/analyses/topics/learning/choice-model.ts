// A conditional logit (McFadden 1974): a candidate's share is proportional to exp(weights · features). It is a
// Poisson regression with a free intercept for each example.
const MAX_STEPS = 30;
const MAX_HALVINGS = 20;
const CONVERGED = 1e-9;

export interface Example {
  /** A row for each candidate. */
  features: Float64Array;
  /** What each candidate really got. */
  gains: Float64Array;
}

export function predictShares(features: Float64Array, weights: number[]): Float64Array {
  const shares = new Float64Array(features.length / weights.length);
  for (let row = 0, at = 0; row < shares.length; row++) {
    for (let column = 0; column < weights.length; column++) shares[row] += weights[column] * features[at++];
  }
  const highest = shares.reduce((most, value) => Math.max(most, value), Number.NEGATIVE_INFINITY);
  let total = 0;
  for (let row = 0; row < shares.length; row++) {
    shares[row] = Math.exp(shares[row] - highest);
    total += shares[row];
  }
  return shares.map((share) => share / total);
}

/** Cross-entropy, plus `ridge` times half the squared weights. */
export function lossOf(examples: Example[], weights: number[], ridge: number): number {
  let loss = weights.reduce((sum, weight) => sum + (ridge * weight ** 2) / 2, 0);
  for (const { features, gains } of examples) {
    predictShares(features, weights).forEach((predicted, row) => {
      if (gains[row] > 0) loss -= gains[row] * Math.log(predicted);
    });
  }
  return loss;
}

/** Newton's method, halving a step that overshoots. The loss is convex, so this finds its minimum. */
export function fitWeights(examples: Example[], size: number, ridge: number): number[] {
  let weights: number[] = new Array(size).fill(0);
  let loss = lossOf(examples, weights, ridge);
  for (let step = 0, gain = 1; step < MAX_STEPS && gain > CONVERGED; step++) {
    const direction = newtonStep(examples, weights, ridge);
    gain = 0;
    for (let halvings = 0; halvings < MAX_HALVINGS && gain === 0; halvings++) {
      const tried = weights.map((weight, column) => weight - direction[column] / 2 ** halvings);
      const triedLoss = lossOf(examples, tried, ridge);
      if (triedLoss < loss) [gain, loss, weights] = [loss - triedLoss, triedLoss, tried];
    }
  }
  return weights;
}

function newtonStep(examples: Example[], weights: number[], ridge: number): number[] {
  const size = weights.length;
  const gradient = weights.map((weight) => ridge * weight);
  const hessian = weights.map((_, i) => weights.map((_, j): number => (i === j ? ridge : 0)));
  for (const { features, gains } of examples) {
    const predicted = predictShares(features, weights);
    const total = gains.reduce((sum, gain) => sum + gain, 0);
    const sums = new Float64Array(size);
    for (let row = 0, at = 0; row < gains.length; row++, at += size) {
      for (let i = 0; i < size; i++) {
        const weighted = total * predicted[row] * features[at + i];
        sums[i] += weighted;
        gradient[i] += weighted - gains[row] * features[at + i];
        for (let j = 0; j < size; j++) hessian[i][j] += weighted * features[at + j];
      }
    }
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) hessian[i][j] -= (sums[i] * sums[j]) / total;
  }
  return solve(hessian, gradient);
}

/** Gauss–Jordan, in place. The matrix is positive definite, so it needs no pivoting. */
function solve(matrix: number[][], values: number[]): number[] {
  matrix.forEach((pivot, p) => {
    matrix.forEach((row, r) => {
      const factor = r === p ? 0 : row[p] / pivot[p];
      for (let column = p; column < row.length; column++) row[column] -= factor * pivot[column];
      values[r] -= factor * values[p];
    });
  });
  return values.map((value, i) => value / matrix[i][i]);
}
