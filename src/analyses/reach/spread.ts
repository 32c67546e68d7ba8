// The memory of the superstep kernel, which exact bit sets and HyperBall share.
import { type Adjacency, transpose } from '../../corpus/adjacency.ts';
import { type KernelMemory, loadKernel } from '../../runtime/kernels.ts';
import { MemoryLayout } from './memory-layout.ts';

export const ROW_BYTES = 128;
/** Two rows, two totals, three list cells and a flag. */
const SCRATCH_BYTES_PER_USER = 2 * ROW_BYTES + 16 + 12 + 1;
const SCRATCH_BUDGET_BYTES = 2 ** 30;

interface SpreadKernel {
  attachGraph(
    users: number,
    followOffsets: number,
    follows: number,
    followerOffsets: number,
    followers: number,
  ): void;
  attachScratch(rows: number, inbox: number, flags: number, lists: number, totals: number): void;
  seed(user: number, byte: number, value: number): void;
  spreadBits(hops: number): void;
  spreadSketches(hops: number): void;
}

export interface SpreadSpace {
  memory: KernelMemory;
  users: number;
  graph: [followOffsets: number, follows: number, followerOffsets: number, followers: number];
  /** One for each thread. */
  scratch: { rows: number; inbox: number; flags: number; lists: number; totals: number }[];
}

/** How many threads have room for their rows: 0 for a graph too large for even one. */
export function affordableThreads(users: number): number {
  return Math.floor(SCRATCH_BUDGET_BYTES / (Math.max(1, users) * SCRATCH_BYTES_PER_USER));
}

export function spreadSpace(audience: Adjacency, threads: number): SpreadSpace {
  const users = audience.offsets.length - 1;
  const follows = transpose(audience, users);
  const layout = new MemoryLayout();
  const graph: SpreadSpace['graph'] = [
    layout.copy(follows.offsets),
    layout.copy(follows.targets),
    layout.copy(audience.offsets),
    layout.copy(audience.targets),
  ];
  const scratch = Array.from({ length: Math.max(1, Math.min(threads, affordableThreads(users))) }, () => ({
    rows: layout.reserve(users * ROW_BYTES),
    inbox: layout.reserve(users * ROW_BYTES),
    flags: layout.reserve(users),
    lists: layout.reserve(3 * 4 * (users + 1)),
    totals: layout.reserve(16 * users),
  }));
  return { users, graph, scratch, memory: layout.allocate() };
}

export function attachSpread({ memory, users, graph, scratch }: SpreadSpace, member: number): SpreadKernel {
  const { rows, inbox, flags, lists, totals } = scratch[member];
  const kernel = loadKernel<SpreadKernel>('reach-spread', memory);
  kernel.attachGraph(users, ...graph);
  kernel.attachScratch(rows, inbox, flags, lists, totals);
  return kernel;
}

/** Over all threads: each user's set bits or filled registers, and the sum of 2^-value over those registers. */
export function spreadTotals({ memory, users, scratch }: SpreadSpace): {
  filled: Float64Array;
  sums: Float64Array;
} {
  const filled = new Float64Array(users);
  const sums = new Float64Array(users);
  for (const { totals } of scratch) {
    const pairs = new Float64Array(memory.buffer, totals, 2 * users);
    for (let user = 0; user < users; user++) {
      filled[user] += pairs[2 * user];
      sums[user] += pairs[2 * user + 1];
    }
  }
  return { filled, sums };
}
