import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piece } from '../bytes/decode.ts';
import type { Run } from '../run.ts';
import type { Packed } from './packing.ts';
import type { LinesRead } from './read-lines.ts';

/** With twice as many pieces in view as the helpers take, one is nearly always done when its turn comes. */
const AHEAD_FACTOR = 2;

export interface PieceAhead extends Piece {
  ready?: Packed;
}

/**
 * The same pieces in the same order, some with their lines already read. A piece goes to a helper if one has room, so
 * the work shares itself out. `lineEnding` gives one once the text is known to be JSON Lines.
 */
export async function* readAhead(
  pieces: AsyncIterable<Piece>,
  { helpers, options }: Run,
  lineEnding: () => string | undefined,
): AsyncGenerator<PieceAhead> {
  if (!helpers) return yield* pieces;
  const ahead: { piece: Piece; job?: Promise<LinesRead | undefined> }[] = [];
  // `--map` may make any value a table's row.
  let isUseful = !options.map?.length;

  async function* allBut(kept: number): AsyncGenerator<PieceAhead> {
    for (const { piece, job } of ahead.splice(0, Math.max(ahead.length - kept, 0))) {
      const read = await job;
      if (read) isUseful &&= read.wasUseful;
      yield { ...piece, ready: read?.packed };
    }
  }

  try {
    for await (const piece of pieces) {
      const ending = isUseful ? lineEnding() : undefined;
      // Lets the helpers' answers in, even when the next piece is at hand.
      if (ending) await nextTurn();
      ahead.push({
        piece,
        job: ending ? helpers.offer({ content: piece.content, ending, options }) : undefined,
      });
      yield* allBut(ending ? AHEAD_FACTOR * helpers.capacity : 0);
    }
  } catch (error) {
    yield* allBut(0);
    throw error;
  }
  yield* allBut(0);
}
