import { corpusFromFacts } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { type History, historyOf } from '../corpus/history.ts';
import { stringAt } from '../corpus/strings.ts';
import { corpusFacts, inBatches } from '../corpus/to-facts.ts';
import { type AnswerFact, type Fact, type FactBatches, Presence } from '../model/facts.ts';
import { type ImportEntry, noSuchImport, type UndoReport, UndoTally } from '../model/imports.ts';
import { homeFolder } from '../runtime/paths.ts';
import type { CorpusView, Dataset, WriteOptions, WriteReport } from './dataset.ts';
import { Gate } from './gate.ts';
import type { HeldData } from './memory/held-data.ts';
import { storedKeys } from './pseudonymous.ts';

/** Data without a database. A write patches the corpus, and nothing outlives the process. */
export class MemoryDataset implements Dataset {
  /** Until something needs more than the corpus. */
  private given?: Corpus;
  private data?: HeldData;
  private entries: ImportEntry[] = [];
  private lastImport = 0;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(corpus: Corpus) {
    this.given = corpus;
  }

  async current(): Promise<CorpusView> {
    return { corpus: this.corpus, warnings: [] };
  }

  facts(): FactBatches {
    return corpusFacts(this.corpus);
  }

  async *exported(): AsyncGenerator<Fact[]> {
    yield* inBatches((await this.inTurn((data) => data.whole())).exported());
  }

  async isPseudonymous(): Promise<boolean> {
    return (await this.pseudonymKey()) !== undefined;
  }

  async pseudonymKey(): Promise<string | undefined> {
    return (this.data ?? historyOf(this.corpus))?.pseudonymKey;
  }

  async storedKeys(): Promise<(key: string) => string> {
    return storedKeys(homeFolder(), await this.isPseudonymous());
  }

  write(batches: FactBatches, options: WriteOptions = {}): Promise<WriteReport> {
    return this.inTurn(async (data) => {
      const gate = new Gate(options);
      const { source } = gate;
      let entry: ImportEntry | undefined;
      const importId = () => {
        entry ??= options.resume ? this.entries.filter((known) => known.source === source).at(-1) : undefined;
        entry ??= {
          id: ++this.lastImport,
          source: source as string,
          at: new Date().toISOString(),
          posts: 0,
          deletes: 0,
        };
        return entry.id;
      };
      const { countNewPosts, deletes, warnings } = await data.write(gate, batches, importId);
      if (source && options.checkpoint !== undefined) importId();
      if (entry) {
        Object.assign(
          entry,
          { posts: entry.posts + countNewPosts(entry.id), deletes: entry.deletes + deletes },
          options.checkpoint !== undefined && { checkpoint: options.checkpoint },
        );
        if (!this.entries.includes(entry)) this.entries.push(entry);
      }
      return { added: countNewPosts(), warnings: [...gate.warnings(), ...warnings] };
    });
  }

  async checkWritable({ pseudonymize }: WriteOptions = {}): Promise<void> {
    if (pseudonymize || (await this.isPseudonymous())) await this.write([[]], { pseudonymize });
  }

  correct(answer: AnswerFact): Promise<void> {
    return this.inTurn((data) => data.correct(answer));
  }

  async imports(): Promise<ImportEntry[]> {
    return this.entries.map((entry) => ({ ...entry }));
  }

  async postsOfImports(ids: number[]): Promise<string[]> {
    const history = await this.inTurn((data) => data.whole());
    const { count, keys, presence } = history.corpus.posts;
    const isOfImports = (post: number) =>
      presence[post] !== Presence.placeholder && history.importsOf(post)?.some((id) => ids.includes(id));
    return Array.from({ length: count }, (_, post) => (isOfImports(post) ? stringAt(keys, post) : [])).flat();
  }

  undo(id: number): Promise<UndoReport> {
    return this.inTurn(async (data) => {
      const entry = this.entries.find((known) => known.id === id);
      if (!entry) throw noSuchImport(id);
      const tally = new UndoTally(entry);
      for (const [kind, imports] of (await data.whole()).importsOfAll()) tally.count(kind, imports);
      await data.rebuild(tally.keep);
      this.entries = this.entries.filter((known) => known !== entry);
      return tally.report();
    });
  }

  async close(): Promise<void> {
    await this.data?.close();
  }

  /** A corpus that comes without a history is taken as all that was ever seen. */
  protected async history(corpus: Corpus): Promise<History> {
    return historyOf(corpus) ?? (historyOf(await corpusFromFacts(corpusFacts(corpus))) as History);
  }

  private get corpus(): Corpus {
    return this.data?.corpus ?? (this.given as Corpus);
  }

  private inTurn<T>(work: (data: HeldData) => Promise<T>): Promise<T> {
    const done = this.writing.then(async () => {
      const { HeldData } = await import('./memory/held-data.ts');
      this.data ??= new HeldData(await this.history(this.corpus));
      this.given = undefined;
      return work(this.data);
    });
    this.writing = done.catch(() => {});
    return done;
  }
}
