// Exact reach by breadth-first search, over audiences packed into words of 64 users.
import type { Adjacency } from '../../corpus/adjacency.ts';
import { sharedArray } from '../../corpus/arrays.ts';
import { type KernelMemory, loadKernel } from '../../runtime/kernels.ts';
import { runTeam } from '../../runtime/team.ts';
import { MemoryLayout, type Team } from './memory-layout.ts';

const USERS_PER_CHUNK = 256;
/** The low and high half of a mask, and the byte offset of its word. */
const CELLS_PER_ENTRY = 3;

interface SearchKernel {
  attachGraph(offsets: number, entries: number, wanted: number): void;
  attachScratch(seen: number, touched: number, queue: number): void;
  entriesRead(): number;
  depth(): number;
  count(user: number, hops: number, take: boolean): number;
}

interface SearchSpace {
  memory: KernelMemory;
  graph: [offsets: number, entries: number, wanted: number];
  /** One for each thread. */
  scratch: [seen: number, touched: number, queue: number][];
}

/** Counts the wanted users within reach. At first everyone is wanted. */
export class Searcher {
  private readonly users: number;
  private readonly space: SearchSpace;
  private readonly kernel: SearchKernel;
  private readonly wanted: Uint8Array;

  constructor(audience: Adjacency, threads: number) {
    this.users = audience.offsets.length - 1;
    this.space = searchSpace(audience, threads);
    this.kernel = attach(this.space, 0);
    this.wanted = new Uint8Array(this.space.memory.buffer, this.space.graph[2], Math.ceil(this.users / 8));
    this.wanted.fill(0xff);
  }

  /** What `count` and `take` have done so far: the entries read, and the most hops that one of them needed. */
  get work(): { entries: number; depth: number } {
    return { entries: this.kernel.entriesRead(), depth: this.kernel.depth() };
  }

  wants(user: number): boolean {
    return (this.wanted[user >> 3] & (1 << (user & 7))) !== 0;
  }

  count(user: number, hops: number): number {
    return this.kernel.count(user, hops, false);
  }

  /** Counts them, and wants them no longer. */
  take(user: number, hops: number): number {
    return this.kernel.count(user, hops, true);
  }

  /** On no more threads than the searcher was made for. */
  async countAll(hops: number, team: Team): Promise<Float64Array> {
    const { space, users } = this;
    const counts = sharedArray(Float64Array, users);
    await runTeam(
      { module: 'analyses/reach/search', prepare: prepareSearches },
      { space, counts, hops },
      { ...team, chunks: Math.ceil(users / USERS_PER_CHUNK) },
    );
    return counts;
  }
}

export function prepareSearches(
  { space, counts, hops }: { space: SearchSpace; counts: Float64Array; hops: number },
  member: number,
): (chunk: number) => void {
  const kernel = attach(space, member);
  return (chunk) => {
    const end = Math.min(counts.length, (chunk + 1) * USERS_PER_CHUNK);
    for (let user = chunk * USERS_PER_CHUNK; user < end; user++)
      counts[user] = kernel.count(user, hops, false);
  };
}

function attach({ memory, graph, scratch }: SearchSpace, member: number): SearchKernel {
  const kernel = loadKernel<SearchKernel>('reach-search', memory);
  kernel.attachGraph(...graph);
  kernel.attachScratch(...scratch[member]);
  return kernel;
}

function searchSpace(audience: Adjacency, threads: number): SearchSpace {
  const users = audience.offsets.length - 1;
  const words = Math.ceil(users / 64);
  const { offsets, entries } = pack(audience, words);
  const layout = new MemoryLayout();
  const graph: SearchSpace['graph'] = [layout.copy(offsets), layout.copy(entries), layout.reserve(8 * words)];
  const scratch: SearchSpace['scratch'] = Array.from({ length: threads }, () => [
    layout.reserve(8 * words),
    layout.reserve(4 * (words + 1)),
    layout.reserve(4 * users),
  ]);
  return { graph, scratch, memory: layout.allocate() };
}

function pack(audience: Adjacency, words: number): { offsets: Int32Array; entries: Int32Array } {
  const { targets } = audience;
  const offsets = new Int32Array(audience.offsets.length);
  const entries = new Int32Array(CELLS_PER_ENTRY * targets.length);
  const lastEntryOf = new Int32Array(words).fill(-1);
  let count = 0;
  for (let user = 0, edge = 0; user + 1 < offsets.length; user++) {
    const first = count;
    for (const end = audience.offsets[user + 1]; edge < end; edge++) {
      const member = targets[edge];
      const word = member >> 6;
      if (lastEntryOf[word] < first) {
        entries[CELLS_PER_ENTRY * count + 2] = 8 * word;
        lastEntryOf[word] = count++;
      }
      entries[CELLS_PER_ENTRY * lastEntryOf[word] + ((member >> 5) & 1)] |= 1 << (member & 31);
    }
    offsets[user + 1] = count;
  }
  return { offsets, entries: entries.subarray(0, CELLS_PER_ENTRY * count) };
}
