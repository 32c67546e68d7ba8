import { SwaygraphError } from '../../../model/errors.ts';
import { isPayload } from '../../networks/payload.ts';
import { unknownColumns } from '../columns/account.ts';
import type { Layout } from '../columns/layout.ts';
import { FileError } from '../errors.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';
import type { Reading } from '../reading.ts';
import type { Row } from './cells.ts';
import { findHeader, isHeaderAgain, MAX_ROWS_ABOVE_HEADER } from './header.ts';
import { isPrintedObject, mayNest, Paths } from './nested-cells.ts';
import { type Fitter, isBlank } from './row-checker.ts';
import { SampledRows, type SteadyRows } from './sampled-rows.ts';

/** Enough below the header to see that it is one. */
const FIRST_ROWS = MAX_ROWS_ABOVE_HEADER + 30;

export class UnknownTable extends FileError {}

type CellsReader = (cells: string[], line: number, hasStrayQuote: boolean) => void;

/** How an ordinary row is read: one as wide as the header, with no printed object in a `nesting` column. */
export interface SteadyTable extends SteadyRows {
  header: string[];
  nesting: number[];
}

/** Finds the header among a sheet's first rows, and reads the rows below it. */
export class Table {
  private readonly reading: Reading;
  private readonly container: string;
  private readonly fit: Fitter;
  private readonly first: Parameters<CellsReader>[] = [];
  private readBelow: CellsReader | undefined;
  private body?: { header: string[]; nesting: number[]; rows: SampledRows };

  constructor(reading: Reading, container: string, fit: Fitter) {
    this.reading = reading;
    this.container = container;
    this.fit = fit;
    reading.onRelease(() => this.end());
  }

  read(cells: string[], line: number, hasStrayQuote = false): void {
    if (cells.every(isBlank)) return;
    if (this.readBelow) this.readBelow(cells, line, hasStrayQuote);
    else if (this.first.push([cells, line, hasStrayQuote]) === FIRST_ROWS) this.end();
  }

  steady(): SteadyTable | undefined {
    if (!this.body) return undefined;
    const { rows, ...columns } = this.body;
    const steady = rows.steady();
    return steady && { ...steady, ...columns };
  }

  /** Fails if no header was found. */
  end(): void {
    const first = this.first.splice(0);
    if (first.length === 0) return;
    const { reading } = this;
    const { table, above, start } = findHeader(
      first.map(([cells]) => cells),
      reading.run.options.map,
    );
    if (table.layout.kind === 'unknown') {
      reading.unknownTable = table;
      throw new UnknownTable(unknownColumns(table));
    }
    if (above > 0) reading.note('lines above the header', above);
    if (start === first.length) reading.recognise(`${table.layout.kind} ${this.container}`);
    const readBelow = this.bodyReader(table.header, table.layout);
    this.readBelow = readBelow;
    for (const row of first.slice(start)) readBelow(...row);
  }

  private bodyReader(header: string[], layout: Layout): CellsReader {
    const { reading, fit } = this;
    const paths = new Paths(header);
    const rows = new SampledRows(reading, this.container, paths.header);
    const nesting = header.flatMap((name, index) => (mayNest(name) ? index : []));
    this.body = { header, nesting, rows };

    function open(row: Row): void {
      for (const index of nesting) {
        const cell = row[index];
        if (!isPrintedObject(cell)) continue;
        const value = parseJsonOrPython(cell);
        row[index] = undefined;
        if (isPayload(value)) paths.flatten({ [header[index]]: value }, row);
      }
    }

    return (cells, line, hasStrayQuote) => {
      const row = fit(cells, line, hasStrayQuote, header, layout);
      if (!row) return;
      if (isHeaderAgain(row, header)) return reading.pass('repeated headers');
      try {
        open(row);
      } catch (error) {
        if (!(error instanceof SwaygraphError)) throw error;
        return reading.skip(line, `a cell is ${error.message}`);
      }
      rows.add({ row, line });
    };
  }
}
