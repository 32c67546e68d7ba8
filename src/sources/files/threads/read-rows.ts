// A piece of a table, on a helper thread. It guesses where the first row ends, and takes the table to be as it was when the
// job was made. The main thread checks both before it uses the result.
import { textOf } from '../bytes/decode.ts';
import type { ReadOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import { cellOf } from '../tables/cells.ts';
import { CsvSplitter } from '../tables/csv-splitter.ts';
import { isHeaderAgain } from '../tables/header.ts';
import { isPrintedObject } from '../tables/nested-cells.ts';
import { isBlank } from '../tables/row-checker.ts';
import { rowReader } from '../tables/row-reader.ts';
import type { SteadyTable } from '../tables/table.ts';
import type { Packed } from './packing.ts';
import { RowRecorder } from './row-recorder.ts';

export interface RowsJob {
  format: 'table';
  bytes: Uint8Array;
  delimiter: string;
  ending: string;
  table: SteadyTable;
  options: ReadOptions;
}

export interface RowsRead {
  /** That of the table in the job. */
  stamp: string;
  /** The bytes before the rows, and the text after them. */
  headBytes: number;
  tail: string;
  lines: number;
  /** For `replayRows`, with lines counted from 1. */
  packed: Packed;
}

/** A cell seldom has more lines. */
const MAX_GUESSES = 40;
const PROBE_BYTES = 2 ** 14;

/** Undefined when anything in the piece could change how the table is read, or is out of the ordinary. */
export function readRows(job: RowsJob): RowsRead | undefined {
  const { bytes, delimiter, ending, table, options } = job;
  const { header, layout, nesting, awaited, needsRoundedAliases, dateOrder } = table;
  const headBytes = firstRowEnd(job);
  if (headBytes === undefined) return undefined;
  const recorder = new RowRecorder({ ...options, dateOrder });
  const ids = { needsRoundedAliases, round: new Map() };
  const readRow = rowReader(recorder as unknown as Reading, ids);
  const splitter = new CsvSplitter(delimiter, ending, (row, line) => {
    if (row.every(isBlank)) return;
    const isOdd = row.length !== header.length || isHeaderAgain(row, header);
    if (isOdd || cellOf(row, awaited) !== undefined || nesting.some((at) => isPrintedObject(row[at])))
      throw new Error('It is for the main thread');
    readRow({ row, line }, layout);
  });
  try {
    splitter.push(textOf(bytes.subarray(headBytes)));
  } catch {
    return undefined;
  }
  if (
    ids.needsRoundedAliases !== needsRoundedAliases ||
    ids.round.size > 0 ||
    recorder.times.order !== dateOrder
  )
    return undefined;
  return {
    stamp: table.stamp,
    headBytes,
    tail: splitter.rest,
    lines: splitter.line - 1,
    packed: recorder.packed(),
  };
}

/** The first line's end after which rows have as many cells as the header. */
function firstRowEnd({ bytes, delimiter, ending, table }: RowsJob): number | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let guess = 0, end = buffer.indexOf(ending) + 1; end > 0 && guess < MAX_GUESSES; guess++) {
    const widths: number[] = [];
    const probe = new CsvSplitter(delimiter, ending, (cells) => widths.push(cells.length));
    probe.push(buffer.toString('latin1', end, end + PROBE_BYTES));
    if (widths.slice(0, 2).every((width) => width === table.header.length)) return end;
    end = buffer.indexOf(ending, end) + 1;
  }
  return undefined;
}
