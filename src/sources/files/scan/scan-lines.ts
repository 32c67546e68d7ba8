// Turns the plainest lines of a large file into packed facts, straight from their bytes. The scanner takes a line only
// if it is sure to give the fact that the format's reader would, and leaves every other line to that reader.
import type { FactRows } from '../../../model/packed-facts.ts';
import type { ReadOptions } from '../options.ts';
import { Scanner } from './scanner.ts';

export interface ScanJob {
  /** swaygraph's own records, or an edge list. */
  format: 'records' | 'edges';
  /** Valid UTF-8, cut anywhere between characters. */
  bytes: Uint8Array;
  ending: string;
  options: ReadOptions;
}

/** Whole lines that lie together, from the byte `start` up to `end`: all taken, or with no rows all left. */
export interface Stretch {
  start: number;
  end: number;
  rows: number;
}

export interface Scanned {
  /** They cover all but the parts of lines with which the bytes begin and end. */
  stretches: Stretch[];
  rows: FactRows;
}

/** Twice the usual piece. */
const LEAST_CAPACITY = 2 ** 19;

let scanner: Scanner | undefined;

export function scanLines(job: ScanJob): Scanned {
  const { length } = job.bytes;
  if (!scanner || scanner.capacity < length) scanner = new Scanner(Math.max(length, LEAST_CAPACITY));
  return scanner.scan(job);
}
