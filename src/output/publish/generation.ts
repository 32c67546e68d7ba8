import type { RunContext } from '../../analyses/report.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { writeGraph } from '../../store/schema.ts';
import type { Store, Transaction } from '../../store/store.ts';
import { type Parameters, toJson, toParameters } from '../../store/values.ts';

const BATCH_ROWS = 5000;

const BEGIN = `MERGE (state:Swaygraph {name: 'published ' + $part})
SET state.started = coalesce(state.started, 0) + 1 RETURN state.started`;
const STATE = `MATCH (state:Swaygraph {name: 'published ' + $part})`;

/** One run of one part. Its number marks what it writes, and queries read the number that was last switched to. */
export class Generation {
  readonly number: number;
  private readonly store: Store;
  private readonly part: string;

  private constructor(store: Store, part: string, number: number) {
    this.store = store;
    this.part = part;
    this.number = number;
  }

  static async begin(store: Store, part: string): Promise<Generation> {
    const number = await writeResults(store, (graph) => firstValue(graph, BEGIN, { part }));
    return new Generation(store, part, number as number);
  }

  /** One transaction makes them all current. */
  static async switchTo(store: Store, generations: Generation[]): Promise<void> {
    await writeResults(store, async (graph) => {
      for (const generation of generations) {
        await generation.checkLatest(graph);
        await graph.run(`${STATE} SET state.generation = state.started`, { part: generation.part });
      }
    });
  }

  async isCurrent(): Promise<boolean> {
    const rows = await this.store.query(`${STATE} RETURN state.generation AS number`, { part: this.part });
    return rows[0]?.number === this.number;
  }

  /** Runs `cypher` on each batch of `$rows` in a transaction of its own, and sums the counts that it returns. */
  async write(cypher: string, rows: unknown[], { signal, onProgress }: RunContext): Promise<number> {
    let total = 0;
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      signal?.throwIfAborted();
      onProgress?.(`Writing ${this.part}`, start / rows.length);
      const parameters = { rows: rows.slice(start, start + BATCH_ROWS), generation: this.number };
      total += await writeResults(this.store, async (graph) => {
        await this.checkLatest(graph);
        return Number((await firstValue(graph, cypher, parameters)) ?? 0);
      });
    }
    return total;
  }

  /** The first column of a large result. */
  async list(cypher: string): Promise<string[]> {
    const values: string[] = [];
    for await (const rows of this.store.rows(cypher))
      for (const [value] of rows) values.push(value as string);
    return values;
  }

  /** Of two runs at once the later wins, and removes what the earlier wrote. */
  private async checkLatest(graph: Transaction): Promise<void> {
    if ((await firstValue(graph, `${STATE} RETURN state.started`, { part: this.part })) === this.number)
      return;
    throw new SwaygraphError('conflict', `A later publish of ${this.part} has begun, so this one stops.`);
  }
}

/** The corpus holds no results, so it need not be loaded again. */
function writeResults<T>(store: Store, work: (graph: Transaction) => Promise<T>): Promise<T> {
  return writeGraph(store, work, { keepsCorpus: true });
}

async function firstValue(graph: Transaction, cypher: string, parameters: Parameters): Promise<unknown> {
  const { records } = await graph.run(cypher, toParameters(parameters));
  return toJson(records[0]?.get(0));
}
