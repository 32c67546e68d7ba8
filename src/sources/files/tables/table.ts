import { FileError } from '../errors.ts';
import type { Reading } from '../reading.ts';
import { type Layout, layoutOf } from './layout.ts';
import { announce, unknownColumns } from './layout-messages.ts';
import { isPrintedObject, mayNest, objectOf } from './nested-cells.ts';
import { ObjectRows, PAYLOAD_MAPPERS } from './object-rows.ts';
import { rowReader } from './row-reader.ts';

/** Titles and notes may stand above the header. */
export const MAX_ROWS_ABOVE_HEADER = 12;

/** The best-known data set of tweets comes with no header. */
const SENTIMENT140 = ['polarity', 'id', 'date', 'query', 'user', 'text'];

export class UnknownTable extends FileError {}

/** Finds the header among a sheet's first rows, and reads the rows below it. */
export class Table {
  /** Set once the header is found. */
  found: { header: string[]; layout: Layout } | undefined;
  private readonly reading: Reading;
  private readonly container: string;
  private readonly above: string[][] = [];
  private readBelow: ((row: string[], line: number) => void) | undefined;

  constructor(reading: Reading, container: string) {
    this.reading = reading;
    this.container = container;
  }

  read(row: string[], line: number): void {
    if (row.every(isBlank)) return;
    if (this.readBelow) this.readBelow(row, line);
    else if (row.length === SENTIMENT140.length && row[3] === 'NO_QUERY') {
      this.tryHeader(SENTIMENT140);
      if (this.found) this.read(row, line);
    } else this.tryHeader(row.map((name) => name.trim()));
  }

  /** Fails if no header was found. */
  end(): void {
    if (this.readBelow || this.above.length === 0) return;
    const header = this.above.find((row) => row.length > 1) ?? this.above[0];
    throw new UnknownTable(unknownColumns(header, layoutOf(header, this.reading.run.options.map)));
  }

  private tryHeader(header: string[]): void {
    const layout = layoutOf(header, this.reading.run.options.map);
    if (layout.kind === 'unknown') {
      if (this.above.push(header.filter((name) => name !== '')) > MAX_ROWS_ABOVE_HEADER) this.end();
      return;
    }
    announce(layout, this.container, this.reading);
    if (this.above.length > 0) this.reading.note('lines above the header', this.above.length);
    this.found = { header, layout };
    this.readBelow = this.bodyReader(header, layout);
  }

  private bodyReader(header: string[], layout: Layout): (row: string[], line: number) => void {
    const { reading } = this;
    const readRow = rowReader(reading);
    const objects = new ObjectRows(reading, this.container);
    const isPayloads = layout.kind in PAYLOAD_MAPPERS;
    const nesting = header.flatMap((name, index) => (mayNest(name) ? index : []));
    return (row, line) => {
      if (row[1] === header[1] && header.every((name, index) => name === row[index]?.trim())) {
        reading.pass('repeated headers');
      } else if (isPayloads || nesting.some((index) => isPrintedObject(row[index]))) {
        objects.read(objectOf(header, row), line);
      } else {
        readRow(row, line, layout);
      }
    };
  }
}

export function isBlank(cell: string): boolean {
  return cell.trim() === '';
}
