import type { Reading } from '../reading.ts';
import type { Row } from './cells.ts';
import type { Layout } from './layout.ts';
import { postRecords } from './post-rows.ts';

export function readRow(row: Row, line: number, layout: Layout, reading: Reading): void {
  reading.row(line, () => postRecords(row, layout, reading));
}
