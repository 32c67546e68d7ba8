// The ratings and factors as the ALS kernel wants them.
import { degreeOf, transpose, type WeightedAdjacency } from '../../../corpus/adjacency.ts';
import { indexesWhere, sharedArray } from '../../../corpus/arrays.ts';
import { allocate, floatsOf, intsOf, roundUp, type Workspace } from '../workspace.ts';

/** The Gram matrix is summed in at most this many blocks, however many threads there are. */
export const MAX_BLOCKS = 64;
/** Seven vectors, and a gap between threads. */
export const SCRATCH_VECTORS = 16;

export type SideName = 'raters' | 'accounts';
type SideRegion = `${SideName}${'Factors' | 'Offsets' | 'Neighbours' | 'Weights'}`;
type Region = SideRegion | 'whitened' | 'grams' | 'lower' | 'inverse' | 'inverseTransposed' | 'scratch';

export interface Problem extends Workspace<Region> {
  width: number;
  /** Padded with zero rows to a multiple of four. */
  rows: Record<SideName, number>;
}

/** The users who mention, or those who are mentioned. Only they have a row of factors. */
export interface Side {
  users: Int32Array;
  /** From a user to their row, or -1. */
  rowOf: Int32Array;
}

export function layOutProblem(
  ratings: WeightedAdjacency,
  width: number,
  alpha: number,
  threads: number,
): { problem: Problem } & Record<SideName, Side> {
  const received = transpose(ratings, ratings.offsets.length - 1);
  const raters = sideOf(ratings);
  const accounts = sideOf(received);
  const rows = { raters: roundUp(raters.users.length, 4), accounts: roundUp(accounts.users.length, 4) };
  const slots = { raters: slotsFor(ratings), accounts: slotsFor(received) };
  const workspace = allocate<Region>({
    ratersFactors: rows.raters * width,
    ratersOffsets: rows.raters + 1,
    ratersNeighbours: slots.raters,
    ratersWeights: slots.raters,
    accountsFactors: rows.accounts * width,
    accountsOffsets: rows.accounts + 1,
    accountsNeighbours: slots.accounts,
    accountsWeights: slots.accounts,
    whitened: (Math.max(rows.raters, rows.accounts) + 1) * width,
    grams: MAX_BLOCKS * width * width,
    lower: width * width,
    inverse: width * width,
    inverseTransposed: width * width,
    scratch: threads * SCRATCH_VECTORS * width,
  });
  const problem = { ...workspace, width, rows };
  writeRatings(problem, 'raters', ratings, raters, accounts, alpha);
  writeRatings(problem, 'accounts', received, accounts, raters, alpha);
  return { problem, raters, accounts };
}

function sideOf(ratings: WeightedAdjacency): Side {
  const rowOf = sharedArray(Int32Array, ratings.offsets.length - 1).fill(-1);
  const users = indexesWhere(rowOf.length, (user) => degreeOf(ratings, user) > 0);
  for (let row = 0; row < users.length; row++) rowOf[users[row]] = row;
  return { users, rowOf };
}

function slotsFor(ratings: WeightedAdjacency): number {
  let slots = 0;
  for (let user = 0; user + 1 < ratings.offsets.length; user++) slots += roundUp(degreeOf(ratings, user), 4);
  return slots;
}

/** Spare slots point to the last whitened vector, which is never written and so adds nothing. */
function writeRatings(
  problem: Problem,
  name: SideName,
  ratings: WeightedAdjacency,
  own: Side,
  other: Side,
  alpha: number,
): void {
  const { at, cells, width } = problem;
  const offsets = intsOf(problem, `${name}Offsets`);
  const neighbours = intsOf(problem, `${name}Neighbours`).fill(at.whitened + 4 * (cells.whitened - width));
  const weights = floatsOf(problem, `${name}Weights`);
  let slot = 0;
  own.users.forEach((user, row) => {
    offsets[row] = 4 * slot;
    for (let edge = ratings.offsets[user]; edge < ratings.offsets[user + 1]; edge++, slot++) {
      neighbours[slot] = at.whitened + 4 * width * other.rowOf[ratings.targets[edge]];
      weights[slot] = alpha * ratings.weights[edge];
    }
    slot = roundUp(slot, 4);
  });
  offsets.fill(4 * slot, own.users.length);
}
