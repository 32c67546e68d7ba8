import type { Reading } from '../reading.ts';
import type { RowHandler } from './csv-splitter.ts';
import type { Layout } from './layout.ts';
import { isBlank, type Table } from './table.ts';

/** Keeps from the table any row with too many or too few cells, since they would land in the wrong columns. */
export function rowChecker(table: Table, delimiter: string, reading: Reading): RowHandler {
  let isInBrokenCell = false;
  return (cells, line, hasStrayQuote) => {
    const { found } = table;
    const row =
      found && cells.length !== found.header.length
        ? fitted(cells, found.header, found.layout, delimiter)
        : cells;
    if (row) {
      isInBrokenCell &&= row.every(isBlank);
      table.read(row, line);
    } else if (hasStrayQuote) {
      isInBrokenCell = true;
      reading.skip(line, 'a quote is not closed: the row is damaged or cut short');
    } else if (isInBrokenCell) {
      reading.note('further lines of skipped rows');
    } else {
      reading.skip(line, `expected ${found?.header.length} cells as in the header, not ${cells.length}`);
    }
  };
}

function fitted(
  cells: string[],
  header: string[],
  { post }: Layout,
  delimiter: string,
): string[] | undefined {
  const excess = cells.length - header.length;
  if (
    cells.every(isBlank) ||
    (excess > 0 ? cells.slice(header.length) : header.slice(cells.length)).every(isBlank)
  ) {
    return cells;
  }
  // Writers that quote only cells with spaces leave the commas of an address bare.
  const link = [...post.permalink, ...post.urls].find((column) => cells[column]?.startsWith('http'));
  if (excess < 0 || link === undefined) return undefined;
  const address = cells.slice(link, link + excess + 1).join(delimiter);
  return /^\S+\?\S+$/.test(address)
    ? [...cells.slice(0, link), address, ...cells.slice(link + excess + 1)]
    : undefined;
}
