import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ReachCounter } from '../../../src/analyses/reach/counter.ts';
import { reachFrom } from '../../../src/analyses/reach/hops.ts';
import { estimateReach } from '../../../src/analyses/reach/hyperball.ts';
import { byUser } from '../../../src/analyses/reach/locality.ts';
import { EdgeList } from '../../../src/corpus/adjacency.ts';
import { levels, randomPairs } from './support.ts';

const METHODS = ['search', 'bit-sets'];

function audience(users, pairs) {
  const edges = new EdgeList();
  for (const [follower, followee] of pairs) edges.add(followee, follower);
  return edges.toAdjacency(users);
}

async function counted(graph, hops, method, threads = 1) {
  const counter = new ReachCounter(graph, { hops, threads });
  return [
    ...byUser(counter.graph, await counter.count({ method, work: Infinity }), graph.offsets.length - 1),
  ];
}

it('counts what a plain search finds, by each kernel and by the vertex program', async () => {
  const cases = [fc.integer({ min: 1, max: 150 }), fc.nat(300), fc.constantFrom(1, 2, 3, 5, 1000), fc.nat()];
  const property = fc.asyncProperty(...cases, async (users, edges, hops, seed) => {
    const graph = audience(users, randomPairs(users, edges, seed));
    const expected = Array.from({ length: users }, (_, user) => levels(graph, [user], hops));
    for (const method of METHODS) {
      expect(await counted(graph, hops, method)).toEqual(expected.map((found) => found.flat().length));
    }
    expect(reachFrom(graph, [0], hops).byHop).toEqual(expected[0].map((level) => level.length));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

// Several blocks, which start with sparse supersteps and end with sparse or dense ones.
it.each([1, 2, 4, 50])('agrees on many users and threads at %i hops', async (hops) => {
  const graph = audience(5000, randomPairs(5000, 11_000, hops));
  const counts = await counted(graph, hops, 'bit-sets', 3);
  expect(await counted(graph, hops, 'search', 3)).toEqual(counts);
  for (let user = 0; user < 5000; user += 250)
    expect(counts[user]).toBe(levels(graph, [user], hops).flat().length);
});

it('searches while reach is small, and turns to bit sets when it is most of the graph', () => {
  const graph = audience(5000, randomPairs(5000, 50_000, 1));
  const methods = [1, 6].map((hops) => new ReachCounter(graph, { hops }).plan().method);
  expect(methods).toEqual(METHODS);
});

it.each([7, 10])('estimates within its stated error at precision %i', async (precision) => {
  const graph = audience(4000, randomPairs(4000, 20_000, 2));
  const exact = await counted(graph, 3, 'search');
  const { counts, approximation } = await estimateReach(graph, { hops: 3, precision, seed: 1, threads: 2 });
  const errors = exact.flatMap((count, user) => (count > 0 ? [(counts[user] / count - 1) ** 2] : []));
  const error = Math.sqrt(errors.reduce((a, b) => a + b) / errors.length);
  expect(error).toBeLessThan(1.5 * approximation.expectedError);
  expect(approximation.measuredError / error).toBeCloseTo(1, 0);
  expect(new Set(counts.filter((_, user) => exact[user] === 0))).toEqual(new Set([0]));
});

it('estimates the same on any number of threads, and otherwise with another seed', async () => {
  const graph = audience(2000, randomPairs(2000, 9000, 3));
  const estimate = async (seed, threads) =>
    (await estimateReach(graph, { hops: 4, precision: 10, seed, threads })).counts;
  expect(await estimate(1, 3)).toEqual(await estimate(1, 1));
  expect(await estimate(2, 1)).not.toEqual(await estimate(1, 1));
});
