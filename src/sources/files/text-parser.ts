import type { ScanJob } from './scan/scan-lines.ts';
import type { PieceRead } from './threads/read-piece.ts';

/** A reader of text that comes in pieces, cut anywhere. */
export interface TextParser {
  push(text: string): void;
  end(): void;
  /** Set once the text is known to be of lines that can be read from their bytes, and on any thread. */
  shared?: Pick<ScanJob, 'format' | 'ending'> & {
    /** In place of `push`. `read` is what a helper made of the piece, if one had it. */
    push(bytes: Uint8Array, read?: PieceRead): void;
  };
}
