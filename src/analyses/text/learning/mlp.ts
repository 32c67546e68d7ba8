// A multilayer perceptron with one hidden ReLU layer and a softmax, by AdaGrad with dropout of inputs.
import { type Random, shuffle } from '../../../model/random.ts';
import type { SparseRow } from './features.ts';
import { applyLayer, type Layer, type Problem, rectify } from './network.ts';

const HIDDEN_UNITS = 16;
const PASSES = 4;
/** A small set gets more passes, up to this many steps. */
const MIN_STEPS = 5000;
const RATE = 0.03;
const DROPOUT = 0.3;

class TrainedLayer implements Layer {
  readonly weights: Float32Array;
  readonly biases: Float32Array;
  private readonly weightSquares: Float32Array;
  private readonly biasSquares: Float32Array;

  constructor(inputs: number, outputs: number, spread: number, random: Random) {
    this.weights = Float32Array.from({ length: inputs * outputs }, () => (random() * 2 - 1) * spread);
    this.biases = new Float32Array(outputs);
    this.weightSquares = new Float32Array(inputs * outputs).fill(0.01);
    this.biasSquares = new Float32Array(outputs).fill(0.01);
  }

  /** One step down the loss, given its gradient at the outputs. */
  descend({ columns, values }: SparseRow, gradients: number[]): void {
    const width = gradients.length;
    for (let output = 0; output < width; output++) {
      if (gradients[output] === 0) continue;
      this.biasSquares[output] += gradients[output] ** 2;
      this.biases[output] -= (RATE * gradients[output]) / Math.sqrt(this.biasSquares[output]);
      for (let at = 0; at < columns.length; at++) {
        const cell = columns[at] * width + output;
        const gradient = gradients[output] * values[at];
        this.weightSquares[cell] += gradient * gradient;
        this.weights[cell] -= (RATE * gradient) / Math.sqrt(this.weightSquares[cell]);
      }
    }
  }
}

function dropOut({ columns, values }: SparseRow, random: Random): SparseRow {
  return { columns, values: values.map((value) => (random() < DROPOUT ? 0 : value / (1 - DROPOUT))) };
}

function softmax(scores: number[]): number[] {
  const largest = Math.max(...scores);
  const powers = scores.map((score) => Math.exp(score - largest));
  const total = powers.reduce((sum, power) => sum + power);
  return powers.map((power) => power / total);
}

export function trainMlp(problem: Problem, random: Random): Layer[] {
  const { rows, labels, columnCount, classCount: width, costs } = problem;
  const hidden = new TrainedLayer(columnCount, HIDDEN_UNITS, 0.02, random);
  const output = new TrainedLayer(HIDDEN_UNITS, width, 0.5, random);
  const order = Array.from(rows.keys());
  for (let pass = 0; pass < Math.max(PASSES, MIN_STEPS / rows.length); pass++) {
    for (const example of shuffle(order, random)) {
      const input = dropOut(rows[example], random);
      const active = rectify(applyLayer(hidden, input));
      const truth = labels[example];
      const errors = softmax(applyLayer(output, active)).map(
        (chance, label) => (chance - Number(label === truth)) * costs[example],
      );
      const hiddenErrors = new Array<number>(HIDDEN_UNITS).fill(0);
      for (const unit of active.columns) {
        hiddenErrors[unit] = errors.reduce(
          (sum, error, label) => sum + error * output.weights[unit * width + label],
          0,
        );
      }
      output.descend(active, errors);
      hidden.descend(input, hiddenErrors);
    }
  }
  return [hidden, output].map(({ weights, biases }) => ({ weights, biases }));
}
