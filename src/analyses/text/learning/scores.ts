import { ratio } from '../../rows.ts';

export interface LabelScore {
  label: string;
  precision: number;
  recall: number;
  f1: number;
  /** How many the data has. */
  actual: number;
  predicted: number;
}

interface Summary {
  accuracy: number;
  /** Means over the labels that the data has. */
  macroF1: number;
  macroRecall: number;
}

export interface ClassScores extends Summary {
  examples: number;
  /** What always giving the most frequent label would score. */
  majority: Summary;
  labels: LabelScore[];
}

export function labelScore(label: string, right: number, actual: number, predicted: number): LabelScore {
  const f1 = ratio(2 * right, actual + predicted);
  return { label, precision: ratio(right, predicted), recall: ratio(right, actual), f1, actual, predicted };
}

function compare(names: readonly string[], actual: number[], predicted: number[]): [Summary, LabelScore[]] {
  const right = actual.filter((label, example) => label === predicted[example]);
  const labels = names.map((name, label) => {
    const count = (list: number[]) => list.filter((other) => other === label).length;
    return labelScore(name, count(right), count(actual), count(predicted));
  });
  const present = labels.filter((label) => label.actual > 0);
  const mean = (field: 'f1' | 'recall') =>
    ratio(
      present.reduce((sum, label) => sum + label[field], 0),
      present.length,
    );
  return [
    { accuracy: ratio(right.length, actual.length), macroF1: mean('f1'), macroRecall: mean('recall') },
    labels,
  ];
}

/** `actual` and `predicted` index `names`. */
export function classScoresOf(names: readonly string[], actual: number[], predicted: number[]): ClassScores {
  const [summary, labels] = compare(names, actual, predicted);
  const counts = labels.map((label) => label.actual);
  const [majority] = compare(names, actual, Array(actual.length).fill(counts.indexOf(Math.max(...counts))));
  return { examples: actual.length, ...summary, majority, labels };
}
