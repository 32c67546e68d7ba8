import { CorpusBuilder } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { type History, historyOf } from '../corpus/history.ts';
import { findString, stringAt } from '../corpus/strings.ts';
import { corpusFacts, inBatches } from '../corpus/to-facts.ts';
import { type AnswerFact, type Fact, type FactBatches, Presence } from '../model/facts.ts';
import { type ImportEntry, noSuchImport, type UndoReport, UndoTally } from '../model/imports.ts';
import { baseKeyOf } from '../model/shared-ids.ts';
import { homeFolder } from '../runtime/paths.ts';
import type { CorpusView, Dataset, WriteOptions, WriteReport } from './dataset.ts';
import { Gate } from './gate.ts';
import { writeInMemory } from './memory-writer.ts';
import { storedKeys } from './pseudonymous.ts';

/** Data without a database. Each write builds the corpus anew, and nothing outlives the process. */
export class MemoryDataset implements Dataset {
  private corpus: Corpus;
  private known?: History;
  private entries: ImportEntry[] = [];
  private lastImport = 0;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(corpus: Corpus) {
    this.corpus = corpus;
    this.known = historyOf(corpus);
  }

  async current(): Promise<CorpusView> {
    return { corpus: this.corpus, warnings: [] };
  }

  facts(): FactBatches {
    return corpusFacts(this.corpus);
  }

  exported(): FactBatches {
    return inBatches(this.history.exported());
  }

  async isPseudonymous(): Promise<boolean> {
    return this.known?.pseudonymKey !== undefined;
  }

  async pseudonymKey(): Promise<string | undefined> {
    return this.known?.pseudonymKey;
  }

  async storedKeys(): Promise<(key: string) => string> {
    return storedKeys(homeFolder(), await this.isPseudonymous());
  }

  write(batches: FactBatches, options: WriteOptions = {}): Promise<WriteReport> {
    return this.inTurn(async () => {
      const gate = new Gate(options);
      const { source } = gate;
      const before = this.history;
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
      const { history, deletes } = await writeInMemory(gate, batches, before, importId);
      if (source && options.checkpoint !== undefined) importId();
      if (entry) {
        const posts = entry.posts + countNewPosts(before, history, entry.id);
        Object.assign(
          entry,
          { posts, deletes: entry.deletes + deletes },
          options.checkpoint !== undefined && { checkpoint: options.checkpoint },
        );
        if (!this.entries.includes(entry)) this.entries.push(entry);
      }
      this.show(history);
      const warnings = history.warnings((key) => !before.isShared(key));
      return { added: countNewPosts(before, history), warnings: [...gate.warnings(), ...warnings] };
    });
  }

  async checkWritable({ pseudonymize }: WriteOptions = {}): Promise<void> {
    if (pseudonymize || this.known?.pseudonymKey) await this.write([[]], { pseudonymize });
  }

  correct({ from, to, stance }: AnswerFact): Promise<void> {
    return this.inTurn(async () => {
      const { keys, replyTo } = this.corpus.posts;
      const parent = replyTo[findString(keys, from)];
      const isReply = parent >= 0 && stringAt(keys, parent) === to;
      const corrected = (fact: Fact): Fact => {
        const isOfReply = fact.type === 'post' && fact.key === baseKeyOf(from) && fact.replyTo === to;
        return isOfReply || (fact.type === 'answer' && fact.from === from && fact.to === to)
          ? { ...fact, stance }
          : fact;
      };
      const isAnswer = [...this.history.links()].some(
        (link) => link.type === 'answer' && link.from === from && link.to === to,
      );
      this.rebuild(corrected, isReply || isAnswer ? [] : [{ type: 'answer', from, to, stance }]);
    });
  }

  async imports(): Promise<ImportEntry[]> {
    return this.entries.map((entry) => ({ ...entry }));
  }

  async postsOfImports(ids: number[]): Promise<string[]> {
    const { count, keys, presence } = this.corpus.posts;
    const isOfImports = (post: number) =>
      presence[post] !== Presence.placeholder && this.history.importsOf(post)?.some((id) => ids.includes(id));
    return Array.from({ length: count }, (_, post) => (isOfImports(post) ? stringAt(keys, post) : [])).flat();
  }

  undo(id: number): Promise<UndoReport> {
    return this.inTurn(async () => {
      const entry = this.entries.find((known) => known.id === id);
      if (!entry) throw noSuchImport(id);
      const tally = new UndoTally(entry);
      for (const [kind, imports] of this.history.importsOfAll()) tally.count(kind, imports);
      this.rebuild(tally.keep);
      this.entries = this.entries.filter((known) => known !== entry);
      return tally.report();
    });
  }

  async close(): Promise<void> {}

  /** A corpus that comes without one is taken as all that was ever seen. */
  private get history(): History {
    if (this.known) return this.known;
    const builder = new CorpusBuilder();
    for (const facts of corpusFacts(this.corpus)) for (const fact of facts) builder.add(fact);
    this.known = builder.buildWithHistory();
    return this.known;
  }

  private rebuild(change: (fact: Fact) => Fact | undefined, more: Fact[] = []): void {
    const builder = new CorpusBuilder(this.history);
    for (const fact of this.history.sightings()) {
      const changed = change(fact);
      if (changed) builder.add(changed);
    }
    for (const fact of more) builder.add(fact);
    this.show(builder.buildWithHistory());
  }

  private show(history: History): void {
    this.known = history;
    this.corpus = history.corpus;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.writing.then(work);
    this.writing = done.catch(() => {});
    return done;
  }
}

/** As `countNewPosts` of the store. The keys of both corpora are sorted, so one pass pairs them. */
function countNewPosts(before: History, after: History, importId?: number): number {
  const counts = (history: History, post: number) =>
    history.corpus.posts.presence[post] === Presence.full &&
    (importId === undefined || history.importsOf(post)?.includes(importId));
  const [earlier, later] = [before.corpus.posts, after.corpus.posts];
  let added = 0;
  for (let post = 0, known = 0; post < later.count; post++) {
    if (!counts(after, post)) continue;
    const key = stringAt(later.keys, post);
    while (known < earlier.count && stringAt(earlier.keys, known) < key) known++;
    if (!(known < earlier.count && stringAt(earlier.keys, known) === key && counts(before, known))) added++;
  }
  return added;
}
