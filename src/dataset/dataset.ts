import type { Corpus } from '../corpus/corpus.ts';
import type { AnswerFact, FactBatches } from '../model/facts.ts';
import type { Store } from '../store/store.ts';

export interface CorpusView {
  corpus: Corpus;
  /** Says so when the corpus is older than the data. */
  warnings: string[];
}

/** The data that a command or a service works on: a Neo4j graph, or files read into memory. */
export interface Dataset {
  /** Absent when the data is only in memory. */
  readonly store?: Store;
  current(): Promise<CorpusView>;
  /** Streams everything that is held. */
  facts(): FactBatches;
  write(batches: FactBatches): Promise<void>;
  /** Sets a stance, over any that was given before. */
  correct(answer: AnswerFact): Promise<void>;
  close(): Promise<void>;
}
