import type { WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Ranked } from '../ranking.ts';
import { allowedFor, type Candidates } from './candidates.ts';

/** Gives a function from a user to the `limit` most mentioned accounts that they may be offered. */
export function popularity(
  { offsets, targets, weights }: WeightedAdjacency,
  candidates: Candidates,
  limit: number,
): (user: number) => Ranked[] {
  const mentions = new Float64Array(offsets.length - 1);
  for (let edge = 0; edge < targets.length; edge++) mentions[targets[edge]] += weights[edge];
  const byPlatform = new Map<number, number[]>();
  mentions.forEach((count, account) => {
    const platform = candidates.platforms[account];
    if (!byPlatform.has(platform)) byPlatform.set(platform, []);
    if (count > 0) byPlatform.get(platform)?.push(account);
  });
  for (const accounts of byPlatform.values()) accounts.sort((a, b) => mentions[b] - mentions[a] || a - b);
  return (user) => {
    const allowed = allowedFor(candidates, user);
    const best: Ranked[] = [];
    for (const index of byPlatform.get(candidates.platforms[user]) ?? []) {
      if (allowed(index) && best.push({ index, score: mentions[index] }) === limit) break;
    }
    return best;
  };
}
