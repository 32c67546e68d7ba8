export interface LabelScore {
  label: string;
  precision: number;
  recall: number;
  f1: number;
  /** How many the data has. */
  actual: number;
  predicted: number;
}

export interface Scores {
  examples: number;
  accuracy: number;
  /** Means over the labels that the data has. */
  macroF1: number;
  macroRecall: number;
  labels: LabelScore[];
}

function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

export function labelScore(label: string, right: number, actual: number, predicted: number): LabelScore {
  const f1 = ratio(2 * right, actual + predicted);
  return { label, precision: ratio(right, predicted), recall: ratio(right, actual), f1, actual, predicted };
}

export function scoresOf(names: readonly string[], actual: number[], predicted: number[]): Scores {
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
  const accuracy = ratio(right.length, actual.length);
  return { examples: actual.length, accuracy, macroF1: mean('f1'), macroRecall: mean('recall'), labels };
}

/** What always answering the most frequent label would score. */
export function majorityScores(names: readonly string[], actual: number[]): Scores {
  const counts = names.map((_, label) => actual.filter((other) => other === label).length);
  const majority = counts.indexOf(Math.max(...counts));
  return scoresOf(
    names,
    actual,
    actual.map(() => majority),
  );
}
