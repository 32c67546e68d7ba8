// The accounts' factors, longest first, in panels of 16. Few accounts have long vectors, and a score is at most the
// product of two lengths, so the search for a user's best accounts stops early (Teflioudi, Gemulla and Mykytiuk 2015).
import { indexesWhere } from '../../../corpus/arrays.ts';
import { loadKernel } from '../../../runtime/kernels.ts';
import { MAX_THREADS } from '../../../runtime/team.ts';
import { type Ranked, TopK } from '../../ranking.ts';
import { rowProduct } from '../dense.ts';
import { allocate, floatsOf, intsOf, roundUp, type Workspace } from '../workspace.ts';
import type { AlsModel } from './train.ts';

const PANEL = 16;
/** Keeps 32-bit rounding from ending a search too soon. */
const SLACK = 0.9999;

export type Panels = Workspace<'values' | 'norms' | 'accounts' | 'scratch'>;

interface TopScoresKernel {
  nextPanel(
    scores: number,
    vector: number,
    rank: number,
    panels: number,
    norms: number,
    from: number,
    to: number,
    floor: number,
    minNorm: number,
  ): number;
}

export function packPanels({ accounts: { users, factors }, rank, width }: AlsModel): Panels {
  const lengths = Float64Array.from(users, (_, row) =>
    Math.sqrt(rowProduct(factors, row, factors, row, width)),
  );
  const order = indexesWhere(users.length, () => true).sort((a, b) => lengths[b] - lengths[a] || a - b);
  const slots = roundUp(users.length, PANEL);
  const scratch = MAX_THREADS * scratchCells(width);
  const panels = allocate({ values: slots * rank, norms: slots / PANEL, accounts: slots, scratch });
  const values = floatsOf(panels, 'values');
  const norms = floatsOf(panels, 'norms');
  const accounts = intsOf(panels, 'accounts').fill(-1);
  order.forEach((row, slot) => {
    const lane = slot % PANEL;
    accounts[slot] = users[row];
    if (lane === 0) norms[slot / PANEL] = lengths[row];
    for (let k = 0; k < rank; k++) values[(slot - lane) * rank + k * PANEL + lane] = factors[row * width + k];
  });
  return panels;
}

/** Gives one thread its search for the best `limit` accounts that are `allowed`, for a user who has factors. */
export function panelSearch({ raters, rank, width }: AlsModel, panels: Panels, member: number) {
  const { at, cells, memory } = panels;
  const { nextPanel } = loadKernel<TopScoresKernel>('top-scores', memory);
  const accounts = intsOf(panels, 'accounts');
  const scoresAt = at.scratch + 4 * member * scratchCells(width);
  const vectorAt = scoresAt + 4 * PANEL;
  const scores = new Float32Array(memory.buffer, scoresAt, PANEL);
  const vector = new Float32Array(memory.buffer, vectorAt, width);
  return (user: number, limit: number, allowed: (account: number) => boolean): Ranked[] => {
    for (let k = 0; k < width; k++) vector[k] = raters.factors[raters.rowOf[user] * width + k];
    const length = Math.sqrt(rowProduct(vector, 0, vector, 0, width));
    const top = new TopK(limit);
    for (let panel = 0; ; panel++) {
      const minNorm = top.floor > 0 ? (SLACK * top.floor) / length : 0;
      panel = nextPanel(
        scoresAt,
        vectorAt,
        rank,
        at.values,
        at.norms,
        panel,
        cells.norms,
        top.floor,
        minNorm,
      );
      if (panel < 0) return top.best();
      for (let lane = 0; lane < PANEL; lane++) {
        const account = accounts[panel * PANEL + lane];
        if (scores[lane] >= top.floor && account >= 0 && allowed(account)) top.offer(account, scores[lane]);
      }
    }
  };
}

function scratchCells(width: number): number {
  return PANEL + roundUp(width, PANEL);
}
