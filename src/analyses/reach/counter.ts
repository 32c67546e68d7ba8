import type { Adjacency } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import { defaultThreads } from '../../runtime/team.ts';
import type { RunContext } from '../report.ts';
import { countByBitSets, USERS_PER_BLOCK } from './bit-sets.ts';
import { type LocalGraph, localGraph } from './locality.ts';
import { Searcher } from './search.ts';
import { affordableThreads } from './spread.ts';

const SAMPLED_USERS = 200;
/** Work is counted in entries that a search reads. A superstep spends about 1 on an edge, and this on a vertex. */
const VERTEX_WORK = 8;
/** Less than this is done before another thread has started. */
const TEAM_WORK = 4e6;

export interface Plan {
  method: 'search' | 'bit-sets';
  work: number;
}

export interface CountSettings {
  hops: number;
  threads?: number;
}

/** Counts exact reach for every vertex of `graph`, by whichever kernel has less to do. */
export class ReachCounter {
  readonly graph: LocalGraph;
  readonly searcher: Searcher;
  readonly hops: number;
  private readonly threads: number;

  constructor(audience: Adjacency, { hops, threads = defaultThreads() }: CountSettings) {
    this.graph = localGraph(audience);
    this.searcher = new Searcher(this.graph, threads);
    this.hops = hops;
    this.threads = threads;
  }

  /** Searches cost what they reach, which a sample shows. Bit sets cost every edge, for each block and later hop. */
  plan(): Plan {
    const { graph, searcher } = this;
    const vertices = graph.users.length;
    const stride = Math.ceil(vertices / SAMPLED_USERS);
    const before = searcher.work.entries;
    for (let vertex = 0; vertex < vertices; vertex += stride) searcher.count(vertex, this.hops);
    const { entries, depth } = searcher.work;
    const searchWork = (entries - before) * stride;
    const blocks = Math.ceil(this.wanted().length / USERS_PER_BLOCK);
    const bitWork = blocks * (graph.targets.length + VERTEX_WORK * vertices) * Math.max(1, depth - 1);
    return bitWork < searchWork && affordableThreads(vertices) > 0
      ? { method: 'bit-sets', work: bitWork }
      : { method: 'search', work: searchWork };
  }

  /** For each vertex, how many it reaches of those that the searcher still wants. */
  count({ method, work }: Plan, { signal, onProgress }: RunContext = {}): Promise<Float64Array> {
    const team = {
      threads: work < TEAM_WORK ? 1 : this.threads,
      signal,
      onProgress: (done: number) => onProgress?.('Counting reach', done),
    };
    return method === 'search'
      ? this.searcher.countAll(this.hops, team)
      : countByBitSets(this.graph, this.wanted(), this.hops, team);
  }

  private wanted(): Int32Array {
    return indexesWhere(this.graph.users.length, (vertex) => this.searcher.wants(vertex));
  }
}
