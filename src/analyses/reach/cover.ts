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
  let plan = counter.plan();
  const reach = await counter.count(plan, context);
  const gains = reach.slice();
  /** How many had been chosen when each gain was counted. */
  const countedAfter = new Int32Array(gains.length);
  const order = (a: number, b: number) => gains[b] - gains[a] || graph.users[a] - graph.users[b];
  const heap = indexesWhere(gains.length, (vertex) => eligible(graph.users[vertex])).sort(order);
  const choices: Choice[] = [];

  for (
    let workBefore = searcher.work.entries;
    choices.length < size && gains[heap[0]] > 0;
    sink(heap, order)
  ) {
    const best = heap[0];
    if (countedAfter[best] === choices.length) {
      context.signal?.throwIfAborted();
      choices.push({ user: graph.users[best], reach: reach[best], gain: searcher.take(best, hops) });
      gains[best] = 0;
    } else if (searcher.work.entries - workBefore < plan.work / 4) {
      gains[best] = searcher.count(best, hops);
      countedAfter[best] = choices.length;
    } else {
      // So many bounds are stale that counting everyone at once is cheaper than going on one by one.
      plan = counter.plan();
      gains.set(await counter.count(plan, context));
      countedAfter.fill(choices.length);
      heap.sort(order);
      workBefore = searcher.work.entries;
    }
  }
  return choices;
}

/** Moves the top of a binary heap down to its place. */
function sink(heap: Int32Array, order: (a: number, b: number) => number): void {
  for (let parent = 0, child = 1; child < heap.length; parent = child, child = 2 * child + 1) {
    if (child + 1 < heap.length && order(heap[child + 1], heap[child]) < 0) child++;
    if (order(heap[parent], heap[child]) < 0) return;
    [heap[parent], heap[child]] = [heap[child], heap[parent]];
  }
}
