// What the heavier models have in common.
import type { RunContext } from '../analyses/report.ts';
import type { Clock } from '../runtime/clock.ts';

/** A post to label; for a stance, with the one that it answers. */
export interface Question {
  text: string;
  parent?: string;
  lang?: string;
}

export type Outcome =
  | { label: string; confidence?: number }
  /** `reason` completes "left out, as…", and is the same for all of a kind. */
  | { label: null; reason: string; example: string };

export interface Labeller {
  /** Stored with each label. */
  model: string;
  /** Where the posts go, if they leave this process. */
  destination?: string;
  concurrency: number;
  label(question: Question): Promise<Outcome>;
}

export interface LabelContext extends RunContext {
  onNotice?(message: string): void;
  clock?: Clock;
}
