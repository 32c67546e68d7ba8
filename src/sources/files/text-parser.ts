import type { Packed } from './threads/packing.ts';

/** A reader of text that comes in pieces, cut anywhere. */
export interface TextParser {
  push(text: string): void;
  end(): void;
  /** Set once the text is known to be JSON Lines, which helper threads can read. */
  shared?: {
    ending: string;
    /** For a piece that a helper has read. Its text is needed only for the lines that the helper left. */
    push(packed: Packed, text: () => string): void;
  };
}
