import type { Layout } from '../columns/layout.ts';
import type { Reading } from '../reading.ts';

/** Gives the row with as many cells as the header, or nothing if it has been reported instead. */
export type Fitter = (
  cells: string[],
  line: number,
  hasStrayQuote: boolean,
  header: string[],
  layout: Layout,
) => string[] | undefined;

export function isBlank(cell: string): boolean {
  return cell.trim() === '';
}

/** A sheet leaves out the empty cells at the end of a row. */
export const padded: Fitter = (cells, _line, _hasStrayQuote, header) =>
  header.map((_, at) => cells[at] ?? '');

/** Keeps from the table any row with too many or too few cells, since they would land in the wrong columns. */
export function rowChecker(delimiter: string, reading: Reading): Fitter {
  let isInBrokenCell = false;
  return (cells, line, hasStrayQuote, header, layout) => {
    const row = cells.length === header.length ? cells : fitted(cells, header, layout, delimiter);
    if (row) {
      isInBrokenCell = false;
    } else if (hasStrayQuote) {
      isInBrokenCell = true;
      reading.skip(line, 'a quote is not closed: the row is damaged or cut short');
    } else if (isInBrokenCell) {
      reading.note('further lines of skipped rows');
    } else {
      reading.skip(line, `expected ${header.length} cells as in the header, not ${cells.length}`);
    }
    return row;
  };
}

function fitted(
  cells: string[],
  header: string[],
  { post }: Layout,
  delimiter: string,
): string[] | undefined {
  const excess = cells.length - header.length;
  if ((excess > 0 ? cells.slice(header.length) : header.slice(cells.length)).every(isBlank))
    return cells.slice(0, header.length);
  // Writers that quote only cells with spaces leave the commas of an address bare.
  const link = [...post.permalink, ...post.urls].find((column) => cells[column]?.startsWith('http'));
  if (excess < 0 || link === undefined) return undefined;
  const address = cells.slice(link, link + excess + 1).join(delimiter);
  return /^\S+\?\S+$/.test(address)
    ? [...cells.slice(0, link), address, ...cells.slice(link + excess + 1)]
    : undefined;
}
