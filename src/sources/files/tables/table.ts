import { FileError, type Reading } from '../reading.ts';
import { asText, type Row } from './cells.ts';
import { type Layout, layoutOf, unknownColumns } from './layout.ts';
import { readRow } from './row-reader.ts';

/** Titles and notes may stand above the header. */
const MAX_ROWS_ABOVE_HEADER = 12;

/** Finds the header among a sheet's first rows, and reads the rows below it. */
export class Table {
  private readonly reading: Reading;
  private readonly container: string;
  private readonly above: string[][] = [];
  private header: string[] = [];
  private layout: Layout | undefined;

  constructor(reading: Reading, container: string) {
    this.reading = reading;
    this.container = container;
  }

  read(row: Row, line: number): void {
    const { header, layout, reading } = this;
    if (row.every(isBlank)) return;
    if (!layout) this.tryHeader(row);
    else if (row[0] === header[0] && row[1] === header[1] && row[2] === header[2])
      reading.pass('repeated headers');
    else if (isMisshapen(row, header))
      reading.skip(line, `the row has ${row.length} cells and the header ${header.length}`);
    else readRow(row, line, layout, reading);
  }

  end(): void {
    if (this.layout || this.above.length === 0) return;
    const widest = this.above.reduce((best, row) =>
      row.length > best.length && best.length < 2 ? row : best,
    );
    throw new FileError(unknownColumns(widest, layoutOf(widest, this.reading.run.options.map)));
  }

  private tryHeader(row: Row): void {
    const header = row.map((cell) => asText(cell) ?? '');
    const layout = layoutOf(header, this.reading.run.options.map);
    if (layout.kind === 'unknown') {
      if (this.above.push(header.filter((name) => name !== '')) > MAX_ROWS_ABOVE_HEADER) this.end();
      return;
    }
    this.header = header;
    this.layout = layout;
    this.reading.recognise(`${layout.tool ?? layout.kind} ${this.container}`);
    if (this.above.length > 0) this.reading.note('lines above the header', this.above.length);
  }
}

function isBlank(cell: unknown): boolean {
  return cell === null || (typeof cell === 'string' && cell.trim() === '');
}

/** Cells in the wrong columns would be misread. Only empty ones may be added at the end. */
function isMisshapen(row: Row, header: string[]): boolean {
  if (row.length === header.length) return false;
  return row.length > header.length
    ? !row.slice(header.length).every(isBlank)
    : !header.slice(row.length).every(isBlank);
}
