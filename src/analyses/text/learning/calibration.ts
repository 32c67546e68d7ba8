// Turns a winner's lead into the chance that it is right
// (Platt 1999, "Probabilistic outputs for support vector machines").
import { indexOfLargest } from './network.ts';

export interface Sigmoid {
  slope: number;
  offset: number;
}

export interface Outcome {
  lead: number;
  right: boolean;
}

const NEWTON_STEPS = 30;
/** Pulls the curve towards a flat one half, which matters only when there are few outcomes. */
const RIDGE = 0.5;

export function chanceOf({ slope, offset }: Sigmoid, lead: number): number {
  return 1 / (1 + Math.exp(-(slope * lead + offset)));
}

function winnerOf(scores: number[]): { label: number; lead: number } {
  const label = indexOfLargest(scores);
  return { label, lead: scores[label] - Math.max(...scores.filter((_, other) => other !== label)) };
}

/** The class with the highest score, and the chance that it is right. */
export function decide(scores: number[], calibration: Sigmoid[]): { label: number; confidence: number } {
  const { label, lead } = winnerOf(scores);
  return { label, confidence: chanceOf(calibration[label], lead) };
}

/** A curve for each class, from the scores of examples that the model had not seen. */
export function calibrate(heldOut: number[][], labels: number[]): Sigmoid[] {
  const guesses = heldOut
    .map(winnerOf)
    .map((guess, example) => ({ ...guess, right: guess.label === labels[example] }));
  return heldOut[0].map((_, label) => fitSigmoid(guesses.filter((guess) => guess.label === label)));
}

export function fitSigmoid(outcomes: Outcome[]): Sigmoid {
  const curve = { slope: 0, offset: 0 };
  for (let step = 0; step < NEWTON_STEPS; step++) {
    let [bySlope, byOffset] = [RIDGE * curve.slope, RIDGE * curve.offset];
    let [slopeSlope, slopeOffset, offsetOffset] = [RIDGE, 0, RIDGE];
    for (const { lead, right } of outcomes) {
      const chance = chanceOf(curve, lead);
      const error = chance - Number(right);
      const variance = chance * (1 - chance);
      bySlope += error * lead;
      byOffset += error;
      slopeSlope += variance * lead * lead;
      slopeOffset += variance * lead;
      offsetOffset += variance;
    }
    const determinant = slopeSlope * offsetOffset - slopeOffset ** 2;
    curve.slope -= (offsetOffset * bySlope - slopeOffset * byOffset) / determinant;
    curve.offset -= (slopeSlope * byOffset - slopeOffset * bySlope) / determinant;
  }
  return curve;
}
