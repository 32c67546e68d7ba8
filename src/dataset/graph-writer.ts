import type { Fact, FactBatches } from '../model/facts.ts';
import { sharedIdWarnings } from '../model/shared-ids.ts';
import { countNewPosts } from '../store/changes.ts';
import { addToImport, openImport } from '../store/imports.ts';
import { mergeFacts } from '../store/merge/index.ts';
import { Known } from '../store/merge/known.ts';
import { namesIn } from '../store/names.ts';
import { writeGraph } from '../store/schema.ts';
import type { Store } from '../store/store.ts';
import { saveStream } from '../store/streams.ts';
import type { GraphTransaction } from '../store/transaction.ts';
import type { WriteOptions, WriteReport } from './dataset.ts';
import { countDeletes, type Destination, Gate } from './gate.ts';

/** A transaction closes at either bound. */
const TRANSACTION_FACTS = 5000;
const TRANSACTION_CHARACTERS = 8_000_000;
/** After so many transactions, one write is quicker to read whole than key by key. */
const TRACED_TRANSACTIONS = 40;

/** How far a write has come. */
export interface WriteTally {
  gate: Gate;
  importId?: number;
  added: number;
  sharedIds: Set<string>;
}

/** One write to Neo4j, through the gate. */
export class GraphWriter {
  private readonly store: Store;
  private readonly gate: Gate;
  private readonly sharedIds: Set<string>;
  private importId?: number;
  private added: number;
  private transactions = 0;

  /** With `earlier`, it goes on with a write that the offline importer began. */
  constructor(store: Store, options?: WriteOptions, earlier?: WriteTally) {
    this.store = store;
    this.gate = earlier?.gate ?? new Gate(options);
    this.importId = earlier?.importId;
    this.added = earlier?.added ?? 0;
    this.sharedIds = earlier?.sharedIds ?? new Set();
  }

  get report(): WriteReport {
    return { added: this.added, warnings: [...this.gate.warnings(), ...sharedIdWarnings(this.sharedIds)] };
  }

  /** In many transactions, reading the next while Neo4j writes the last. */
  async writeAll(batches: FactBatches): Promise<WriteReport> {
    let writing: Promise<unknown> = Promise.resolve();
    let waiting: Fact[] = [];
    let characters = 0;
    const flush = async (isLast: boolean) => {
      const facts = waiting;
      waiting = [];
      characters = 0;
      await writing;
      const { stream, checkpoint } = this.gate.options;
      if (facts.length === 0 && !(isLast && (stream || checkpoint !== undefined))) return;
      writing = this.commit(facts, isLast);
      // The next flush reports a failure; until then it must not count as unhandled.
      writing.catch(() => {});
    };
    let isWhole = false;
    try {
      for await (const facts of batches) {
        for (const fact of facts) {
          if (waiting.length >= TRANSACTION_FACTS || characters >= TRANSACTION_CHARACTERS) await flush(false);
          if (fact.type === 'post') characters += fact.text?.length ?? 0;
          waiting.push(fact);
        }
      }
      isWhole = true;
    } finally {
      // What was read before a bad file is still stored.
      await flush(isWhole);
      await writing;
    }
    return this.report;
  }

  /** One transaction. The last also holds the stream and the checkpoint. */
  async commit(given: Fact[], isLast = true): Promise<void> {
    const { stream, checkpoint, adopt } = this.gate.options;
    const work = async (graph: GraphTransaction) => {
      const { facts, importId } = await this.admit(graph, given);
      const change = await mergeFacts(graph, facts);
      if (this.transactions >= TRACED_TRANSACTIONS && !graph.touched.isNothing) graph.touched.addEverything();
      const added = this.added + countNewPosts(change);
      if (importId !== undefined) {
        const counts = { posts: countNewPosts(change, importId), deletes: countDeletes(facts) };
        await addToImport(graph, {
          id: importId,
          source: this.gate.source as string,
          ...counts,
          checkpoint: isLast ? checkpoint : undefined,
        });
      }
      if (stream && isLast) await saveStream(graph, { ...stream, posts: stream.posts + added });
      return { importId, added, change };
    };
    const { importId, added, change } = await writeGraph(this.store, work, { adopt });
    this.importId = importId;
    this.added = added;
    this.transactions++;
    for (const key of change.sharedIds) this.sharedIds.add(key);
  }

  private async admit(graph: GraphTransaction, given: Fact[]) {
    let { importId } = this;
    const destination: Destination = {
      folder: this.store.study.folder,
      pseudonymKey: graph.pseudonymKey,
      hasStoredMarks: graph.hasMarks,
      names: () => namesIn(graph),
      async marksFor(facts) {
        const known = new Known(graph);
        await known.readMarks(facts);
        return known.marks;
      },
      openImport: async (source) => (importId ??= await openImport(graph, source, this.gate.options.resume)),
    };
    const facts = await this.gate.admit(given, destination);
    graph.pseudonymKey = destination.pseudonymKey;
    return { facts, importId };
  }
}
