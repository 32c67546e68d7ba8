import type { Job, PieceRead } from './threads/jobs.ts';

/** A reader of text that comes in pieces, cut anywhere. */
export interface TextParser {
  push(text: string): void;
  end(): void;
  /** Set once the text is known to be of a format whose pieces any thread can read from their bytes. */
  shared?: {
    /** Undefined while the piece would be of no use to a helper. */
    job(bytes: Uint8Array): Job | undefined;
    /** In place of `push`. `read` is what a helper made of the job, if one had it. */
    push(bytes: Uint8Array, read?: PieceRead): void;
  };
}
