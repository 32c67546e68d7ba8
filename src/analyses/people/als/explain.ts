import { rowProduct } from '../dense.ts';
import type { AlsModel } from './train.ts';

/**
 * Gives a function from a suggested account to the user's mentioned account that adds most to its score, or -1.
 *
 * At the optimum, a user's score for i is Σ (c − (c − 1)·score of j) × wᵢ·wⱼ over the accounts j that they mention,
 * where c is the confidence in j and w the whitened factors.
 */
export function explainer(model: AlsModel, user: number): (suggested: number) => number {
  const { ratings, raters, accounts, alpha, width } = model;
  const { whitened, rowOf } = accounts;
  const start = ratings.offsets[user];
  const pulls: number[] = [];
  for (let edge = start; edge < ratings.offsets[user + 1]; edge++) {
    const row = rowOf[ratings.targets[edge]];
    const score = rowProduct(raters.factors, raters.rowOf[user], accounts.factors, row, width);
    pulls.push(1 + alpha * ratings.weights[edge] * (1 - score));
  }
  return (suggested) => {
    let best = -1;
    let most = 0;
    for (let i = 0; i < pulls.length; i++) {
      const known = ratings.targets[start + i];
      const part = pulls[i] * rowProduct(whitened, rowOf[suggested], whitened, rowOf[known], width);
      if (part <= most) continue;
      best = known;
      most = part;
    }
    return best;
  };
}
