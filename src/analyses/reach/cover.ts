// Greedy maximum coverage, which comes within 1 - 1/e of the best set (Nemhauser et al. 1978). A user's gain only
// ever falls, so an old one is a bound, and few need counting again (Minoux 1978).
import { indexesWhere } from '../../corpus/arrays.ts';
import type { RunContext } from '../report.ts';
import type { ReachCounter } from './counter.ts';

export interface Choice {
  user: number;
  reach: number;
  gain: number;
}

/** Up to `size` users who are `eligible`, each adding the most users not yet reached. Nobody is picked for nothing. */
export async function greedyCover(
  counter: ReachCounter,
  size: number,
  eligible: (user: number) => boolean,
  context: RunContext = {},
): Promise<Choice[]> {
  const { graph, searcher, hops } = counter;
  const candidates = indexesWhere(graph.users.length, (vertex) => eligible(graph.users[vertex]));
  let plan = counter.plan();
  const reach = await counter.count(plan, context);
  let bounds: Float64Array = reach.slice();
  let countedAt = searcher.work.entries;
  const picks: Choice[] = [];
  const order = (a: number, b: number) => bounds[b] - bounds[a] || graph.users[a] - graph.users[b];

  /** Gives up once single searches have cost half of what counting everyone again would. */
  function searchForBest(): number | undefined {
    let best = candidates.reduce((a, b) => (order(a, b) < 0 ? a : b));
    bounds[best] = searcher.count(best, hops);
    for (const rival of candidates.filter((vertex) => order(vertex, best) < 0).sort(order)) {
      if (order(rival, best) > 0) break;
      if (searcher.work.entries - countedAt > plan.work / 2) return undefined;
      bounds[rival] = searcher.count(rival, hops);
      if (order(rival, best) < 0) best = rival;
    }
    return best;
  }

  while (picks.length < size && candidates.length > 0) {
    context.signal?.throwIfAborted();
    const best = searchForBest();
    if (best === undefined) {
      plan = counter.plan();
      bounds = await counter.count(plan, context);
      countedAt = searcher.work.entries;
    } else if (bounds[best] === 0) break;
    else {
      picks.push({ user: graph.users[best], reach: reach[best], gain: searcher.take(best, hops) });
      bounds[best] = 0;
    }
  }
  return picks;
}
