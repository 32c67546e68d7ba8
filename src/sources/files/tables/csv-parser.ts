import { textOf } from '../bytes/decode.ts';
import type { Reading } from '../reading.ts';
import type { TextParser } from '../text-parser.ts';
import type { Job, PieceRead } from '../threads/jobs.ts';
import { replayRows } from '../threads/row-recorder.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { isBlank } from './row-checker.ts';
import type { Table } from './table.ts';

/** A smaller table is read before another thread would be up to speed. */
const ALONE_CHARACTERS = 2 ** 22;

/** Delimited text into a table. Past its first few megabytes, the rows inside each piece may be a helper's to read. */
export class CsvParser implements TextParser {
  readonly shared = { job: this.job.bind(this), push: this.pushBytes.bind(this) };
  private readonly table: Table;
  private readonly reading: Reading;
  private readonly delimiter: string;
  private readonly ending: string;
  private readonly splitter: CsvSplitter;
  private characters = 0;
  /** Those that have ended in the present piece, and the last of them. */
  private rows = 0;
  private lastRow: string[] = [];

  constructor(table: Table, reading: Reading, delimiter: string, ending: string) {
    this.table = table;
    this.reading = reading;
    this.delimiter = delimiter;
    this.ending = ending;
    this.splitter = new CsvSplitter(delimiter, ending, (cells, line, hasStrayQuote) => {
      table.read(cells, line, hasStrayQuote);
      this.lastRow = cells;
      if (++this.rows === 1) this.forgetOriginals();
    });
  }

  push(text: string): void {
    this.beginPiece();
    this.splitter.push(text);
    this.characters += text.length;
  }

  end(): void {
    this.beginPiece();
    this.splitter.end();
    this.table.end();
  }

  private job(bytes: Uint8Array): Job | undefined {
    const { delimiter, ending } = this;
    const table = this.characters < ALONE_CHARACTERS ? undefined : this.table.steady();
    return table && { format: 'table', bytes, delimiter, ending, table, options: this.reading.run.options };
  }

  private pushBytes(bytes: Uint8Array, { rows: read }: Partial<PieceRead> = {}): void {
    const { splitter, reading } = this;
    if (!read) return void this.push(textOf(bytes));
    this.push(textOf(bytes.subarray(0, read.headBytes)));
    const table = this.table.steady();
    const isAfterOneRow = this.rows === 1 && splitter.rest === '';
    // A row that was damaged or blank could leave the table waiting for the end of a broken cell.
    const wasOrdinary = this.lastRow.length === table?.header.length && !this.lastRow.every(isBlank);
    if (isAfterOneRow && wasOrdinary && table.stamp === read.stamp) {
      replayRows(read.packed, reading, splitter.line - 1);
      splitter.line += read.lines;
      splitter.rest = read.tail;
    } else splitter.push(textOf(bytes.subarray(read.headBytes)));
  }

  private beginPiece(): void {
    this.rows = 0;
    this.forgetOriginals();
  }

  /** A helper knows only those of its own rows, so no thread may know more. */
  private forgetOriginals(): void {
    if (this.characters >= ALONE_CHARACTERS) this.reading.recent.clear();
  }
}
