// A head is a linear model of a text's vector. Its scores are added to the small model's, as each sees what the
// other misses: the encoder meaning, the small model exact wording.
import { readFileSync } from 'node:fs';
import { decide, type Sigmoid } from '../../analyses/text/learning/calibration.ts';
import type { LabelTask } from '../../model/records.ts';
import { packageFile } from '../../runtime/package-files.ts';

export interface Head {
  /** A row for each class. */
  weights: number[][];
  biases: number[];
  /** How much the small model's scores count. */
  smallWeight: number;
  calibration: Sigmoid[];
}

export function headPath(task: LabelTask): string {
  return packageFile(`models/${task}-e5.json`);
}

export function loadHead(task: LabelTask): Head {
  return JSON.parse(readFileSync(headPath(task), 'utf8'));
}

/** What the stance head reads: both vectors, and their cosine. */
export function pairInputs(reply: Float32Array, parent: Float32Array): number[] {
  return [...reply, ...parent, dot(reply, parent)];
}

export function applyHead(head: Head, inputs: ArrayLike<number>, smallScores: number[]) {
  const scores = head.weights.map(
    (weights, label) => head.biases[label] + dot(weights, inputs) + head.smallWeight * smallScores[label],
  );
  return decide(scores, head.calibration);
}

export function dot(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}
