import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piece } from '../bytes/decode.ts';
import type { Run } from '../run.ts';
import type { TextParser } from '../text-parser.ts';
import type { PieceRead } from './jobs.ts';

/** With twice as many pieces in view as the helpers take, one is nearly always done when its turn comes. */
const AHEAD_FACTOR = 2;
/** After so many useless jobs in a row, the helpers get no more of the file. */
const MAX_MISSES = 4;

export interface PieceAhead extends Piece {
  read?: PieceRead;
}

/**
 * The same pieces in the same order, some of them already read. A piece goes to a helper if one has room, so
 * the work shares itself out.
 */
export async function* readAhead(
  pieces: AsyncIterable<Piece>,
  { helpers }: Run,
  sharedOf: () => TextParser['shared'],
): AsyncGenerator<PieceAhead> {
  if (!helpers) return yield* pieces;
  const ahead: { piece: Piece; job?: Promise<PieceRead | undefined> }[] = [];
  let misses = 0;

  async function* allBut(kept: number): AsyncGenerator<PieceAhead> {
    for (const { piece, job } of ahead.splice(0, Math.max(ahead.length - kept, 0))) {
      const read = await job;
      if (read && misses < MAX_MISSES) misses = read.wasUseful ? 0 : misses + 1;
      yield { ...piece, read };
    }
  }

  try {
    for await (const piece of pieces) {
      const { content } = piece;
      const job = misses < MAX_MISSES && typeof content !== 'string' ? sharedOf()?.job(content) : undefined;
      // Lets the helpers' answers in, even when the next piece is at hand.
      if (job) await nextTurn();
      ahead.push({ piece, job: job && helpers.offer(job) });
      yield* allBut(job ? AHEAD_FACTOR * helpers.capacity : 0);
    }
  } catch (error) {
    yield* allBut(0);
    throw error;
  }
  yield* allBut(0);
}
