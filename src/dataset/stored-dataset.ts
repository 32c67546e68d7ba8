import type { AnswerFact, FactBatches } from '../model/facts.ts';
import { loadCorpus } from '../store/corpus-cache.ts';
import { storedFacts } from '../store/read.ts';
import { writeGraph } from '../store/schema.ts';
import { cypherFile } from '../store/statements.ts';
import type { Store } from '../store/store.ts';
import { storeFacts } from '../store/write.ts';
import type { CorpusView, Dataset, WriteOptions, WriteReport } from './dataset.ts';

/** Gives the corpus of a graph that may change. */
export interface CorpusSource {
  current(): Promise<CorpusView>;
  /** Told of a write made through the dataset. */
  changed?(): void;
  close?(): Promise<void>;
}

/** For a command, which should see one state of the graph: loads once, and again only after its own writes. */
export function loadedOnce(store: Store, onProgress?: (facts: number) => void): CorpusSource {
  let view: Promise<CorpusView> | undefined;
  return {
    current: () => (view ??= loadCorpus(store, onProgress).then(({ corpus }) => ({ corpus, warnings: [] }))),
    changed() {
      view = undefined;
    },
  };
}

/** Closing it leaves the store open. */
export class StoredDataset implements Dataset {
  readonly store: Store;
  private readonly source: CorpusSource;

  constructor(store: Store, source: CorpusSource) {
    this.store = store;
    this.source = source;
  }

  current(): Promise<CorpusView> {
    return this.source.current();
  }

  facts(): FactBatches {
    return storedFacts(this.store);
  }

  async write(batches: FactBatches, { stream }: WriteOptions = {}): Promise<WriteReport> {
    return {
      added: await storeFacts(this.store, batches, stream).finally(() => this.source.changed?.()),
      warnings: [],
    };
  }

  checkWritable(): Promise<void> {
    return writeGraph(this.store, async () => {});
  }

  async correct({ from, to, stance }: AnswerFact): Promise<void> {
    await writeGraph(this.store, async (graph) => {
      await graph.run(cypherFile('store/set-stance'), { from, to, stance });
    });
    this.source.changed?.();
  }

  async close(): Promise<void> {
    await this.source.close?.();
  }
}
