import type { Corpus } from '../corpus/corpus.ts';
import { stringAt } from '../corpus/strings.ts';
import type { LabelFact } from '../model/facts.ts';
import type { LabelTask } from '../model/records.ts';
import type { Subject } from './subjects.ts';

/** The most work that a kill can cost, beside the questions that are under way. */
const MAX_WAIT_MS = 1000;
const MAX_BATCH = 5000;

export type StoreLabels = (facts: LabelFact[]) => Promise<unknown>;

/** Stores labels in batches, one batch at a time. */
export class LabelWriter {
  private readonly corpus: Corpus;
  private readonly task: LabelTask;
  private readonly store: StoreLabels;
  private readonly waiting: LabelFact[] = [];
  private writing: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;

  constructor(corpus: Corpus, task: LabelTask, store: StoreLabels) {
    this.corpus = corpus;
    this.task = task;
    this.store = store;
  }

  /** Rejects once a write has failed, so that nothing more is asked for in vain. */
  async add(
    { post, target }: Subject,
    label: Pick<LabelFact, 'label' | 'model' | 'confidence'>,
  ): Promise<void> {
    const keyOf = (index: number) => stringAt(this.corpus.posts.keys, index);
    const keys = { post: keyOf(post), target: target === undefined ? undefined : keyOf(target) };
    this.waiting.push({ type: 'label', task: this.task, ...keys, ...label });
    this.timer ??= setTimeout(() => this.flush().catch(() => {}), MAX_WAIT_MS);
    await (this.waiting.length >= MAX_BATCH ? this.flush() : this.writing);
  }

  flush(): Promise<unknown> {
    const batch = this.waiting.splice(0);
    clearTimeout(this.timer);
    this.timer = undefined;
    if (batch.length > 0) this.writing = this.writing.then(() => this.store(batch));
    return this.writing;
  }
}
