// Turns a winner's lead into the chance that it is right
// (Platt 1999, "Probabilistic outputs for support vector machines").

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
