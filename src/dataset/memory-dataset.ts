import { corpusFromFacts } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { findString, stringAt } from '../corpus/strings.ts';
import { corpusFacts } from '../corpus/to-facts.ts';
import { type AnswerFact, type Fact, type FactBatches, Presence } from '../model/facts.ts';
import type { CorpusView, Dataset, WriteOptions, WriteReport } from './dataset.ts';

/** Data without a database. Each write builds the corpus anew, and nothing outlives the process. */
export class MemoryDataset implements Dataset {
  private corpus: Corpus;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(corpus: Corpus) {
    this.corpus = corpus;
  }

  async current(): Promise<CorpusView> {
    return { corpus: this.corpus, warnings: [] };
  }

  facts(): FactBatches {
    return corpusFacts(this.corpus);
  }

  async write(batches: FactBatches, _options?: WriteOptions): Promise<WriteReport> {
    const held = () => this.corpus.posts.presence.filter((presence) => presence === Presence.full).length;
    const before = held();
    await this.rebuild(() => [this.facts(), batches]);
    return { added: Math.max(0, held() - before), warnings: [] };
  }

  async checkWritable(): Promise<void> {}

  correct(answer: AnswerFact): Promise<void> {
    // The first stance seen stands, so the correction goes ahead of what is held.
    return this.rebuild(() => [[this.correction(answer)], this.facts()]);
  }

  async close(): Promise<void> {}

  private correction(answer: AnswerFact): Fact[] {
    const { posts, answers } = this.corpus;
    const from = findString(posts.keys, answer.from);
    const parent = posts.replyTo[from];
    if (!(parent >= 0 && stringAt(posts.keys, parent) === answer.to)) return [answer];
    const known = { presence: Presence.placeholder, hashtags: [], urls: [], mentions: [] };
    const isAlsoAnswer = answers.from.some((post, at) => post === from && answers.to[at] === parent);
    return [
      { type: 'post', key: answer.from, stance: answer.stance, ...known },
      ...(isAlsoAnswer ? [answer] : []),
    ];
  }

  private rebuild(sources: () => FactBatches[]): Promise<void> {
    async function* inTurn() {
      for (const batches of sources()) yield* batches;
    }
    const rebuilt = this.writing.then(async () => {
      this.corpus = await corpusFromFacts(inTurn());
    });
    this.writing = rebuilt.catch(() => {});
    return rebuilt;
  }
}
