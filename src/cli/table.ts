import stringWidth from 'string-width';
import { columnsOf } from '../output/csv.ts';
import { printable } from './terminal.ts';

const GAP = '  ';
const MIN_PROSE_WIDTH = 24;
const PIPE_WIDTH = 160;
const PLAIN = /^[ -~]*$/;

/** Aligned columns. Prose is cut to fit the terminal; ids and URLs, which hold no space, never are. */
export function formatTable(rows: object[], width = process.stdout.columns || PIPE_WIDTH): string {
  const columns = columnsOf(rows).map((name) => {
    const values = rows.map((row) => (row as Record<string, unknown>)[name]);
    const isNumber = values.every((value) => typeof value === 'number' || value == null);
    const digits = isNumber ? decimalsFor(values as number[]) : 0;
    const cells = [name, ...values.map((value) => formatValue(value, digits))].map(oneLine);
    const isProse = cells.slice(1).some((cell) => cell.includes(' '));
    return {
      cells,
      isNumber,
      isProse,
      width: cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 0),
    };
  });
  let excess = columns.reduce((sum, column) => sum + column.width + GAP.length, -GAP.length) - width;
  for (const column of columns.filter(({ isProse }) => isProse).sort((a, b) => b.width - a.width)) {
    const cut = Math.max(0, Math.min(excess, column.width - MIN_PROSE_WIDTH));
    column.width -= cut;
    excess -= cut;
  }
  const line = (row: number) =>
    columns.map((column) => fit(column.cells[row], column.width, column.isNumber));
  return Array.from({ length: rows.length + 1 }, (_, row) => line(row).join(GAP).trimEnd()).join('\n');
}

/** Enough for four significant digits of the largest value. */
function decimalsFor(values: number[]): number {
  if (values.every((value) => value == null || Number.isInteger(value))) return 0;
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  return Math.min(8, Math.max(1, 3 - Math.floor(Math.log10(largest)))) || 1;
}

function formatValue(value: unknown, digits: number): string {
  if (typeof value === 'number' && digits > 0) return value.toFixed(digits);
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return value.join(', ');
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

function oneLine(text: string): string {
  return printable(text.replace(/\s+/g, ' '));
}

function widthOf(text: string): number {
  return PLAIN.test(text) ? text.length : stringWidth(text);
}

function fit(text: string, width: number, alignRight: boolean): string {
  let shown = text;
  if (widthOf(text) > width) {
    const characters = Array.from(text).slice(0, width - 1);
    while (widthOf(characters.join('')) >= width) characters.pop();
    shown = `${characters.join('')}…`;
  }
  const padding = ' '.repeat(Math.max(0, width - widthOf(shown)));
  return alignRight ? padding + shown : shown + padding;
}
