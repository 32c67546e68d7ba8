import { calibrate } from '../src/analyses/text/learning/calibration.ts';
import { type Example, type Recipe, trainClassifier } from '../src/analyses/text/learning/classifier.ts';
import { FeatureVector } from '../src/analyses/text/learning/features.ts';
import { indexOfLargest } from '../src/analyses/text/learning/network.ts';
import { type ClassScores, classScoresOf } from '../src/analyses/text/learning/scores.ts';
import { DIMENSIONS } from '../src/labelling/encoder/e5.ts';
import { dot, type Head } from '../src/labelling/encoder/head.ts';

export interface HeadExample extends Omit<Example, 'features'> {
  inputs: ArrayLike<number>;
  /** By a small model that did not learn from this example. */
  smallScores: number[];
}

interface HeadRecipe extends Omit<Recipe, 'minCount' | 'emphasis'> {
  smallWeight: number;
  /** How much an input may count, once standardised. */
  scaleOf(input: number): number;
}

/** `scores` are those of the head and the small model together, cross-validated. */
export function trainHead(examples: HeadExample[], recipe: HeadRecipe): { head: Head; scores: ClassScores } {
  const { smallWeight } = recipe;
  const ids = Array.from(examples[0].inputs, (_, input) => input);
  const meanOf = (measure: (inputs: ArrayLike<number>) => number) =>
    examples.reduce((sum, { inputs }) => sum + measure(inputs), 0) / examples.length;
  const means = ids.map((id) => meanOf((inputs) => inputs[id]));
  const scales = ids.map(
    (id) => recipe.scaleOf(id) / Math.sqrt(DIMENSIONS * meanOf((inputs) => (inputs[id] - means[id]) ** 2)),
  );
  const { classifier, heldOut } = trainClassifier(
    examples.map(({ inputs, ...example }) => {
      const features = new FeatureVector();
      features.ids.push(...ids);
      features.values.push(...ids.map((id) => (inputs[id] - means[id]) * scales[id]));
      return { ...example, features };
    }),
    { ...recipe, minCount: 1, emphasis: false },
  );

  // Standardising is linear, so it folds into the weights.
  const [layer] = classifier.layers;
  const weights = recipe.labels.map((_, label, { length }) =>
    ids.map((id) => Number((layer.weights[id * length + label] * scales[id]).toPrecision(6))),
  );
  const biases = weights.map((row, label) => layer.biases[label] - dot(row, means));
  const together = examples.map(({ smallScores }, at) =>
    heldOut[at].map((score, label) => score + smallWeight * smallScores[label]),
  );
  const labels = examples.map(({ label }) => label);
  return {
    head: { weights, biases, smallWeight, calibration: calibrate(together, labels) },
    scores: classScoresOf(recipe.labels, labels, together.map(indexOfLargest)),
  };
}
