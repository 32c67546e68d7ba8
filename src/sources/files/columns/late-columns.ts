// A column that was empty in the sample has not been judged by its values yet.
import { cellOf, type Row } from '../tables/cells.ts';
import type { Judgement } from './judge.ts';

const ROWS_KEPT_PER_COLUMN = 20;

/** The places of the unused columns that could still turn out to hold a field. */
export function awaitedColumns({ claims, layout }: Judgement): number[] {
  if (layout.kind !== 'posts') return [];
  return claims
    .free()
    .filter((column) => column.isEmpty && claims.isOpen(column) && !column.says('other'))
    .map(({ position }) => position);
}

/** The first few rows that fill each of the columns, by which later judgements remember them. */
export function rowsFilling(columns: number[], rows: Row[]): Row[] {
  const filling = columns.flatMap((column) =>
    rows.filter((row) => cellOf(row, [column]) !== undefined).slice(0, ROWS_KEPT_PER_COLUMN),
  );
  return [...new Set(filling)];
}
