import { SwaygraphError } from '../../../model/errors.ts';
import { type Random, seededRandom } from '../../../model/random.ts';
import { calibrate, decide, type Sigmoid } from './calibration.ts';
import { withEmphasis } from './emphasis.ts';
import { type FeatureVector, rowOf, type SparseRow } from './features.ts';
import { assignFolds } from './folds.ts';
import { trainMlp } from './mlp.ts';
import { classScores, indexOfLargest, type Layer, type Problem } from './network.ts';
import { type ClassScores, classScoresOf } from './scores.ts';
import { trainSvm } from './svm.ts';
import { frequentFeatures, type Vocabulary } from './vocabulary.ts';

export interface Classifier {
  vocabulary: Vocabulary;
  layers: Layer[];
  /** A curve for each class, fitted on examples that the model had not seen. */
  calibration: Sigmoid[];
}

export interface Example {
  features: FeatureVector;
  label: number;
  group?: string;
  /** Classes are balanced within each source, so that a source's style is no sign of a class. */
  source?: string;
}

export interface Recipe {
  labels: readonly string[];
  learner: 'svm' | 'mlp';
  folds: number;
  seed: number;
  /** The SVM's C. */
  cost: number;
  /** From 0, where every example counts the same, to 1, where every class does. */
  balance: number;
  /** Rarer features are dropped. */
  minCount: number;
  /** Whether the SVM scales features by how telling each is alone. */
  emphasis: boolean;
}

export interface Training {
  classifier: Classifier;
  /** Cross-validated. */
  scores: ClassScores;
  /** Each example's score for each class, by the model that had not seen it. */
  heldOut: number[][];
}

type Row = Omit<Example, 'features'> & { row: SparseRow };

export function scoresOf({ layers, vocabulary }: Classifier, features: FeatureVector): number[] {
  return classScores(layers, rowOf(features, vocabulary));
}

export function classify(
  classifier: Classifier,
  features: FeatureVector,
): { label: number; confidence: number } {
  return decide(scoresOf(classifier, features), classifier.calibration);
}

function costsOf(examples: Row[], { labels, balance }: Recipe): number[] {
  const counts = new Map(examples.map(({ source }) => [source, labels.map(() => 0)]));
  const countsOf = ({ source }: Row) => counts.get(source) as number[];
  for (const example of examples) countsOf(example)[example.label]++;
  return examples.map((example) => {
    const total = countsOf(example).reduce((sum, count) => sum + count);
    return (total / labels.length / countsOf(example)[example.label]) ** balance;
  });
}

function fit(examples: Row[], columnCount: number, recipe: Recipe, random: Random): Layer[] {
  const problem = {
    rows: examples.map(({ row }) => row),
    labels: examples.map(({ label }) => label),
    columnCount,
    classCount: recipe.labels.length,
    costs: costsOf(examples, recipe),
  };
  if (recipe.learner === 'mlp') return trainMlp(problem, random);
  const train = (given: Problem) => trainSvm(given, recipe.cost, random);
  return recipe.emphasis ? withEmphasis(problem, train) : train(problem);
}

/** Trains on all the examples. The same groups and seed give the same folds, whatever the features. */
export function trainClassifier(examples: Example[], recipe: Recipe): Training {
  const random = seededRandom(recipe.seed);
  const vocabulary = frequentFeatures(
    examples.map((example) => example.features.ids),
    recipe.minCount,
  );
  const rows = examples.map(({ features, ...example }) => ({ ...example, row: rowOf(features, vocabulary) }));
  const labels = examples.map((example) => example.label);
  if (new Set(labels).size < 2) {
    throw new SwaygraphError(
      'input',
      `Every example is labelled ${recipe.labels[labels[0]]}; training needs two labels or more`,
    );
  }
  const folds = assignFolds(
    examples.map((example) => example.group),
    recipe.folds,
    random,
  );
  const foldModels = Array.from({ length: recipe.folds }, (_, fold) => {
    const outside = rows.filter((_, example) => folds[example] !== fold);
    return fit(outside, vocabulary.size, recipe, random);
  });
  const heldOut = rows.map(({ row }, example) => classScores(foldModels[folds[example]], row));
  const layers = fit(rows, vocabulary.size, recipe, random);
  return {
    classifier: { vocabulary, layers, calibration: calibrate(heldOut, labels) },
    scores: classScoresOf(recipe.labels, labels, heldOut.map(indexOfLargest)),
    heldOut,
  };
}
