import type { ReadyRow } from '../row-facts.ts';
import { packRow, unpackRow } from './packed-rows.ts';
import type { Packer, Unpacker } from './packing.ts';

/** A line of JSON that another thread has read. */
export interface ReadyLine {
  /** Its place in `FORMATS`. */
  format: number;
  /** Whether the rows hold only if the file's first such values passed their trial. */
  needsVerdict: boolean;
  /** They hold only if this account is not synced. */
  account?: string;
  rows: ReadyRow[];
}

/** Undefined stands for a line that is left to the main thread. */
export function packLine(line: ReadyLine | undefined, into: Packer): void {
  into.number(line?.format ?? -1);
  if (!line) return;
  into.number(Number(line.needsVerdict));
  into.string(line.account);
  into.number(line.rows.length);
  for (const row of line.rows) packRow(row, into);
}

export function unpackLine(from: Unpacker): ReadyLine | undefined {
  const format = from.integer();
  if (format < 0) return undefined;
  const needsVerdict = from.integer() === 1;
  const account = from.string();
  const rows: ReadyRow[] = [];
  for (let left = from.integer(); left > 0; left--) rows.push(unpackRow(from));
  return { format, needsVerdict, account, rows };
}
