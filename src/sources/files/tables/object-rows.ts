import { isPayload, type Payload } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';
import type { Row } from './cells.ts';
import { type Layout, layoutOf, unknownColumns } from './layout.ts';
import { readRow } from './row-reader.ts';

/** Deep enough for `quotedTweet.user.username`. */
const MAX_PATH_KEYS = 4;
/** Objects that use data as keys would add columns without end. */
const MAX_COLUMNS = 2000;

/** Reads objects as the rows of a table whose columns are the paths met so far, such as `user.id`. */
export class ObjectRows {
  private readonly reading: Reading;
  private readonly container: string;
  private readonly columns = new Map<string, number>();
  private layout: Layout | undefined;

  constructor(reading: Reading, container: string) {
    this.reading = reading;
    this.container = container;
  }

  read(value: Payload, line: number): void {
    const row: Row = [];
    this.flatten(value, '', 1, row);
    this.layout ??= layoutOf([...this.columns.keys()], this.reading.run.options.map);
    const { layout, reading } = this;
    if (layout.kind === 'unknown') {
      reading.skip(line, unknownColumns(Object.keys(value), layout));
      return;
    }
    reading.recognise(`${layout.tool ?? layout.kind} ${this.container}`);
    readRow(row, line, layout, reading);
  }

  private flatten(value: Payload, prefix: string, depth: number, row: Row): void {
    for (const key in value) {
      const cell = value[key];
      if (isPayload(cell) && !(cell instanceof Date)) {
        if (depth < MAX_PATH_KEYS) this.flatten(cell, `${prefix}${key}.`, depth + 1, row);
      } else if (cell !== null && cell !== undefined) {
        const column = this.columns.get(prefix + key) ?? this.addColumn(prefix + key);
        if (column !== undefined) row[column] = cell;
      }
    }
  }

  private addColumn(path: string): number | undefined {
    if (this.columns.size === MAX_COLUMNS) return undefined;
    this.layout = undefined;
    return this.columns.set(path, this.columns.size).size - 1;
  }
}
