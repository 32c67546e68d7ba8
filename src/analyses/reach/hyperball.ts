// Approximate reach by HyperBall (Boldi and Vigna 2013). Registers never mix, so they are spread 128 at a time:
// slices run on any thread, and memory does not grow with precision.
import { type Adjacency, degreeOf, groupBy, rowOf } from '../../corpus/adjacency.ts';
import { indexesWhere, sharedArray } from '../../corpus/arrays.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { defaultThreads, runTeam } from '../../runtime/team.ts';
import type { RunContext } from '../report.ts';
import { ratio } from '../rows.ts';
import { byUser, localGraph } from './locality.ts';
import type { Approximation, ReachOptions } from './schemas.ts';
import { Searcher } from './search.ts';
import { attachSpread, ROW_BYTES, type SpreadSpace, spreadSpace, spreadTotals } from './spread.ts';

const SAMPLED_USERS = 100;

type Settings = Pick<ReachOptions, 'hops' | 'precision' | 'seed' | 'threads'>;

/** What hashing a user would give: a register, and a value that is k with probability 2^-k. */
interface Hashes {
  bySlice: Adjacency;
  register: Int32Array;
  value: Uint8Array;
}

export async function estimateReach(
  audience: Adjacency,
  { hops, precision, seed, threads = defaultThreads() }: Settings,
  { signal, onProgress }: RunContext = {},
): Promise<{ counts: Float64Array; approximation: Approximation }> {
  const graph = localGraph(audience);
  const registers = 2 ** precision;
  const chunks = registers / ROW_BYTES;
  const space = spreadSpace(graph, Math.min(threads, chunks));
  await runTeam(
    { module: 'analyses/reach/hyperball', prepare: prepareSlices },
    { space, hops, hashes: drawHashes(space.users, registers, seed) },
    {
      chunks,
      threads: space.scratch.length,
      signal,
      onProgress: (done) => onProgress?.('Estimating reach', done),
    },
  );
  const { filled, sums } = spreadTotals(space);
  // Each counter also holds its own user.
  const estimates = filled.map(
    (count, vertex) => Math.min(space.users, Math.round(cardinality(registers, count, sums[vertex]))) - 1,
  );
  const measured = measureError(graph, estimates, hops, seed);
  return {
    counts: byUser(graph, estimates, audience.offsets.length - 1),
    approximation: { registers, expectedError: 1.04 / Math.sqrt(registers), ...measured },
  };
}

export function prepareSlices(
  { space, hops, hashes }: { space: SpreadSpace; hops: number; hashes: Hashes },
  member: number,
): (slice: number) => void {
  const kernel = attachSpread(space, member);
  return (slice) => {
    for (const user of rowOf(hashes.bySlice, slice)) {
      kernel.seed(user, hashes.register[user] % ROW_BYTES, hashes.value[user]);
    }
    kernel.spreadSketches(hops);
  };
}

function drawHashes(users: number, registers: number, seed: number): Hashes {
  const random = seededRandom(seed);
  const register = sharedArray(Int32Array, users);
  const value = sharedArray(Uint8Array, users);
  for (let user = 0; user < users; user++) {
    register[user] = random() * registers;
    value[user] = 1 + Math.clz32(random() * 2 ** 32);
  }
  const slices = register.map((index) => index / ROW_BYTES);
  return { bySlice: groupBy(slices, registers / ROW_BYTES), register, value };
}

/** The estimator of Ertl (2017), which needs no switch of formula or bias table for small counts. */
function cardinality(registers: number, filled: number, sum: number): number {
  const empty = 1 - filled / registers;
  let sigma = empty;
  for (let power = empty ** 2, weight = 1; power * weight > 1e-15; power **= 2, weight *= 2) {
    sigma += power * weight;
  }
  return registers ** 2 / (2 * Math.LN2 * (registers * sigma + sum));
}

function measureError(graph: Adjacency, estimates: Float64Array, hops: number, seed: number) {
  const followed = indexesWhere(estimates.length, (vertex) => degreeOf(graph, vertex) > 0);
  const sample = shuffle(followed, seededRandom(seed)).subarray(0, SAMPLED_USERS);
  const searcher = new Searcher(graph, 1);
  let squares = 0;
  for (const vertex of sample) {
    const exact = searcher.count(vertex, hops);
    squares += ratio(estimates[vertex] - exact, exact) ** 2;
  }
  return { measuredError: Math.sqrt(ratio(squares, sample.length)), sampled: sample.length };
}
