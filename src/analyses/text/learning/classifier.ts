import { SwaygraphError } from '../../../model/errors.ts';
import { type Random, seededRandom } from '../../../model/random.ts';
import { chanceOf, fitSigmoid, type Sigmoid } from './calibration.ts';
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

function winnerOf(layers: Layer[], row: SparseRow): { label: number; lead: number } {
  const scores = classScores(layers, row);
  const label = indexOfLargest(scores);
  return { label, lead: scores[label] - Math.max(...scores.filter((_, other) => other !== label)) };
}

export function classify(
  classifier: Classifier,
  features: FeatureVector,
): { label: number; confidence: number } {
  const { label, lead } = winnerOf(classifier.layers, rowOf(features, classifier.vocabulary));
  return { label, confidence: chanceOf(classifier.calibration[label], lead) };
}

function fit(
  rows: SparseRow[],
  labels: number[],
  columnCount: number,
  recipe: Recipe,
  random: Random,
): Layer[] {
  const classCosts = recipe.labels.map((_, label) => {
    const count = labels.filter((other) => other === label).length;
    return (labels.length / recipe.labels.length / Math.max(count, 1)) ** recipe.balance;
  });
  const problem = { rows, labels, columnCount, classCosts };
  if (recipe.learner === 'mlp') return trainMlp(problem, random);
  const train = (given: Problem) => trainSvm(given, recipe.cost, random);
  return recipe.emphasis ? withEmphasis(problem, train) : train(problem);
}

/** Trains on all the examples; `scores` are cross-validated. */
export function trainClassifier(
  examples: Example[],
  recipe: Recipe,
): { classifier: Classifier; scores: ClassScores } {
  const random = seededRandom(recipe.seed);
  const vocabulary = frequentFeatures(
    examples.map((example) => example.features.ids),
    recipe.minCount,
  );
  const rows = examples.map((example) => rowOf(example.features, vocabulary));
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
    const outside = (_: unknown, example: number) => folds[example] !== fold;
    return fit(rows.filter(outside), labels.filter(outside), vocabulary.size, recipe, random);
  });
  const heldOut = rows.map((row, example) => {
    const winner = winnerOf(foldModels[folds[example]], row);
    return { ...winner, right: winner.label === labels[example] };
  });
  const calibration = recipe.labels.map((_, label) =>
    fitSigmoid(heldOut.filter((guess) => guess.label === label)),
  );
  return {
    classifier: { vocabulary, layers: fit(rows, labels, vocabulary.size, recipe, random), calibration },
    scores: classScoresOf(
      recipe.labels,
      labels,
      heldOut.map((guess) => guess.label),
    ),
  };
}
