import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piece } from '../bytes/decode.ts';
import type { Run } from '../run.ts';
import type { TextParser } from '../text-parser.ts';
import type { PieceRead } from './read-piece.ts';

/** With twice as many pieces in view as the helpers take, one is nearly always done when its turn comes. */
const AHEAD_FACTOR = 2;

export interface PieceAhead extends Piece {
  read?: PieceRead;
}

/**
 * The same pieces in the same order, some with their lines already read. A piece goes to a helper if one has room, so
 * the work shares itself out.
 */
export async function* readAhead(
  pieces: AsyncIterable<Piece>,
  { helpers, options }: Run,
  sharedOf: () => TextParser['shared'],
): AsyncGenerator<PieceAhead> {
  if (!helpers) return yield* pieces;
  const ahead: { piece: Piece; job?: Promise<PieceRead | undefined> }[] = [];
  let isUseful = true;

  async function* allBut(kept: number): AsyncGenerator<PieceAhead> {
    for (const { piece, job } of ahead.splice(0, Math.max(ahead.length - kept, 0))) {
      const read = await job;
      if (read) isUseful &&= read.wasUseful;
      yield { ...piece, read };
    }
  }

  try {
    for await (const piece of pieces) {
      const { content: bytes } = piece;
      const shared = isUseful ? sharedOf() : undefined;
      // Lets the helpers' answers in, even when the next piece is at hand.
      if (shared) await nextTurn();
      const job =
        shared && typeof bytes !== 'string'
          ? helpers.offer({ format: shared.format, ending: shared.ending, bytes, options })
          : undefined;
      ahead.push({ piece, job });
      yield* allBut(shared ? AHEAD_FACTOR * helpers.capacity : 0);
    }
  } catch (error) {
    yield* allBut(0);
    throw error;
  }
  yield* allBut(0);
}
