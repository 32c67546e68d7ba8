import type { AnswerFact, Fact, FactBatches } from '../model/facts.ts';
import type { ImportEntry, UndoReport } from '../model/imports.ts';
import { type LoadedCorpus, loadCorpus } from '../store/corpus-cache.ts';
import { postsOfImports, readImports, undoImport } from '../store/imports.ts';
import { pseudonymKeyOf } from '../store/names.ts';
import { storedFacts, storedMarks } from '../store/read.ts';
import { writeGraph } from '../store/schema.ts';
import { cypherFile } from '../store/statements.ts';
import type { Store } from '../store/store.ts';
import type { GraphTransaction } from '../store/transaction.ts';
import type { CorpusView, Dataset, WriteOptions, WriteReport } from './dataset.ts';
import { GraphWriter } from './graph-writer.ts';
import { storedKeys } from './pseudonymous.ts';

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
  let earlier: LoadedCorpus | undefined;
  let saving: Promise<void> | undefined;
  const load = async () => {
    await saving;
    earlier = await loadCorpus(store, { earlier, onProgress, onSaving: (done) => (saving = done) });
    return { corpus: earlier.corpus, warnings: [] };
  };
  return {
    current: () => (view ??= load()),
    changed() {
      view = undefined;
    },
    close: async () => saving,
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

  changed(): void {
    this.source.changed?.();
  }

  facts(): FactBatches {
    return storedFacts(this.store);
  }

  async *exported(): AsyncGenerator<Fact[]> {
    yield* storedMarks(this.store);
    yield* storedFacts(this.store, { everyKey: true });
  }

  async isPseudonymous(): Promise<boolean> {
    return (await this.pseudonymKey()) !== undefined;
  }

  pseudonymKey(): Promise<string | undefined> {
    return pseudonymKeyOf(this.store);
  }

  async storedKeys(): Promise<(key: string) => string> {
    return storedKeys(this.store.study.folder, await this.isPseudonymous());
  }

  write(batches: FactBatches, options?: WriteOptions): Promise<WriteReport> {
    return this.changing(new GraphWriter(this.store, options).writeAll(batches));
  }

  checkWritable({ pseudonymize, adopt }: WriteOptions = {}): Promise<void> {
    return new GraphWriter(this.store, { pseudonymize, adopt }).commit([]);
  }

  correct({ from, to, stance }: AnswerFact): Promise<void> {
    const set = async (graph: GraphTransaction) => {
      await graph.run(cypherFile('store/set-stance'), { from, to, stance });
      graph.touched.begin().addPosts([from]);
    };
    return this.changing(writeGraph(this.store, set));
  }

  imports(): Promise<ImportEntry[]> {
    return readImports(this.store);
  }

  postsOfImports(ids: number[]): Promise<string[]> {
    return postsOfImports(this.store, ids);
  }

  undo(id: number): Promise<UndoReport> {
    return this.changing(undoImport(this.store, id));
  }

  async close(): Promise<void> {
    await this.source.close?.();
  }

  private changing<T>(write: Promise<T>): Promise<T> {
    return write.finally(() => this.changed());
  }
}
