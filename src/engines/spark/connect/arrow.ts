import { makeTable, StructRow, tableFromIPC, tableToIPC, Vector } from 'apache-arrow';
import type { Relation } from './messages.ts';

/** The rows of one batch, as plain JSON values. */
export function rowsOf<Row>(batch: Uint8Array): Row[] {
  const table = tableFromIPC(batch);
  const rows = Array.from({ length: table.numRows }, (): Record<string, unknown> => ({}));
  for (const { name } of table.schema.fields) {
    let row = 0;
    for (const value of table.getChild(name) ?? []) rows[row++][name] = plain(value);
  }
  return rows as Row[];
}

function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof Vector) return Array.from(value, plain);
  if (!(value instanceof StructRow)) return value;
  return Object.fromEntries(Object.entries(value.toJSON()).map(([name, field]) => [name, plain(field)]));
}

/** Columns of whole numbers, as a relation that travels inside the request. */
export function relationOf(columns: Record<string, Int32Array>): Relation {
  const schema = Object.keys(columns).map((name) => `${name} INT`);
  return { localRelation: { data: tableToIPC(makeTable(columns), 'stream'), schema: schema.join(', ') } };
}
