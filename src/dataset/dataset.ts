import type { Corpus } from '../corpus/corpus.ts';
import type { AnswerFact, FactBatches } from '../model/facts.ts';
import type { ImportEntry, UndoReport } from '../model/imports.ts';
import type { Store } from '../store/store.ts';
import type { SavedStream } from '../store/streams.ts';

export interface CorpusView {
  corpus: Corpus;
  /** Says so when the corpus is older than the data. */
  warnings: string[];
}

export interface WriteOptions {
  /** What `imports` shows. A write without one, or of only labels, gets no entry and cannot be undone. */
  source?: string;
  /** Continues the last entry of this source, as the batches of a stream do. */
  resume?: boolean;
  /** Makes an empty study pseudonymous. One that is already needs no asking. */
  pseudonymize?: boolean;
  /** Lets the first write go into a database that holds other data. */
  adopt?: boolean;
  /** Stored in one transaction with the facts, its `posts` raised by the new ones. */
  stream?: SavedStream;
  /** Kept on the entry of `imports` once the facts are stored, for the source to resume from. */
  checkpoint?: string;
}

export interface WriteReport {
  /** Posts and reposts that were absent before, or known only from others. */
  added: number;
  warnings: string[];
}

/** The data that a command or a service works on: a Neo4j graph, or files read into memory. */
export interface Dataset {
  /** Absent when the data is only in memory. */
  readonly store?: Store;
  current(): Promise<CorpusView>;
  /** For whoever writes to `store` directly, so that `current` shows it at once. */
  changed?(): void;
  /** Streams everything that is held. */
  facts(): FactBatches;
  /** The same after the marks of what is deleted, with all that it takes to go on from there. */
  exported(): FactBatches;
  isPseudonymous(): Promise<boolean>;
  /** The fingerprint of the key of a pseudonymous study. */
  pseudonymKey(): Promise<string | undefined>;
  /** From the keys that a source gives to those that are held, which differ in a pseudonymous study. */
  storedKeys(): Promise<(key: string) => string>;
  write(batches: FactBatches, options?: WriteOptions): Promise<WriteReport>;
  /** Writes nothing but the study's settings, and throws what a write with these options would. */
  checkWritable(options?: WriteOptions): Promise<void>;
  /** Sets a stance, over any that was given before. */
  correct(answer: AnswerFact): Promise<void>;
  /** The oldest first. */
  imports(): Promise<ImportEntry[]>;
  postsOfImports(ids: number[]): Promise<string[]>;
  /** Removes what only that import brought. */
  undo(id: number): Promise<UndoReport>;
  close(): Promise<void>;
}
