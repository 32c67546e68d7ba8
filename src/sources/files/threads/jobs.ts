// What a helper thread does with a piece of a file. It reads only what does not depend on the pieces before, or says what it
// assumed of them. The main thread reads the rest in its turn, so no result depends on who read what.
import type { ScanJob } from '../scan/scan-lines.ts';
import type { LinesRead } from './read-lines.ts';
import type { RowsJob, RowsRead } from './read-rows.ts';

export type Job = ScanJob | RowsJob;

export interface PieceRead {
  lines?: LinesRead;
  rows?: RowsRead;
  /** False when most of the piece was left to the main thread. */
  wasUseful: boolean;
}

export async function doJob(job: Job): Promise<PieceRead> {
  if (job.format !== 'table') return (await import('./read-lines.ts')).readLines(job);
  const rows = (await import('./read-rows.ts')).readRows(job);
  return { rows, wasUseful: rows !== undefined };
}

/** Those that can go to another thread without a copy. */
export function buffersOf({ lines, rows }: PieceRead): ArrayBuffer[] {
  const packed = lines?.others ?? rows?.packed;
  return [lines?.rows.bytes, packed?.cells, packed?.rest].flatMap((array) =>
    array ? [array.buffer as ArrayBuffer] : [],
  );
}
