// Betweenness (Brandes 2001) over the paths that join two communities. graphology-metrics counts every path, from
// every source: that ranks a community's hub above a bridge, and takes quadratic time.
import { indexesWhere } from '../../corpus/arrays.ts';
import { type Random, shuffle } from '../../model/random.ts';
import { type Links, orderOf } from './links.ts';

/** Links walked in all. Past that, sources are sampled (Brandes and Pich 2007). */
const MAX_STEPS = 60_000_000;
const MIN_SOURCES = 32;

/** Each node's share of the shortest paths between nodes with different labels, and how many sources were used. */
export function betweennessAcross(
  links: Links,
  labels: Int32Array,
  random: Random,
): { shares: Float64Array; sources: number } {
  const { offsets, targets } = links;
  const order = orderOf(links);
  const affordable = Math.max(MIN_SOURCES, Math.floor(MAX_STEPS / (targets.length + order)));
  const sources = shuffle(
    indexesWhere(order, () => true),
    random,
  ).subarray(0, affordable);
  const [shares, paths, credit] = [0, 1, 2].map(() => new Float64Array(order));
  const distance = new Int32Array(order).fill(-1);
  const queue = new Int32Array(order);
  let pairs = 0;
  for (const source of sources) {
    queue[0] = source;
    distance[source] = 0;
    paths[source] = 1;
    let reached = 1;
    for (let next = 0; next < reached; next++) {
      const node = queue[next];
      const further = distance[node] + 1;
      for (let edge = offsets[node], end = offsets[node + 1]; edge < end; edge++) {
        const other = targets[edge];
        if (distance[other] < 0) {
          distance[other] = further;
          paths[other] = paths[node];
          queue[reached++] = other;
        } else if (distance[other] === further) paths[other] += paths[node];
      }
    }
    for (let next = reached - 1; next > 0; next--) {
      const node = queue[next];
      const further = distance[node] + 1;
      let beyond = 0;
      for (let edge = offsets[node], end = offsets[node + 1]; edge < end; edge++)
        if (distance[targets[edge]] === further) beyond += credit[targets[edge]];
      const isAcross = labels[node] === labels[source] ? 0 : 1;
      pairs += isAcross;
      shares[node] += paths[node] * beyond;
      credit[node] = isAcross / paths[node] + beyond;
    }
    for (let next = 0; next < reached; next++) distance[queue[next]] = -1;
  }
  return { shares: shares.map((sum) => sum / Math.max(1, pairs)), sources: sources.length };
}
