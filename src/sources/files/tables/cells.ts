import { quote, SwaygraphError } from '../../../model/errors.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';

/** Text from a CSV file; any value from JSON or Parquet. */
export type Row = unknown[];

/** How R, Python, SQL and spreadsheets write a missing value. Excel turns a text that starts with @ into #NAME?. */
const MISSING = new Set(
  'NA N/A n/a <NA> NaN nan NaT None null undefined NULL \\N - #N/A #NAME? #VALUE! #DIV/0! #REF! #NUM! #ERROR!'.split(
    ' ',
  ),
);
const GROUPED = /^\d{1,3}([,.'’\s])(?:\d{2,3}\1){0,6}\d{3}(?:[.,]0{1,2})?$/;
const SCALED = /^(-?\d+(?:[.,]\d+)?(?:e\+?\d+)?)\s?([kmb])?\+?$/i;
/** Scrapers copy a button's whole label. */
const UNIT = / (?:like|retweet|repost|share|point|upvote|follower)s?$/i;
const SCALES: Record<string, number> = { k: 1e3, m: 1e6, b: 1e9 };

/** The first of the columns that is filled, trimmed if it is text. */
export function cellOf(row: Row, columns: number[]): unknown {
  for (let index = 0; index < columns.length; index++) {
    const cell = row[columns[index]];
    if (typeof cell === 'string') {
      const text = cell.trim();
      if (text !== '' && !(text.length <= 9 && MISSING.has(text))) return text;
    } else if (cell !== undefined && cell !== null && !Number.isNaN(cell)) {
      return cell;
    }
  }
  return undefined;
}

export function textOf(row: Row, columns: number[]): string | undefined {
  return asText(cellOf(row, columns));
}

export function asText(cell: unknown): string | undefined {
  if (typeof cell === 'string' || cell === undefined) return cell;

  if (typeof cell === 'number' && Math.abs(cell) > Number.MAX_SAFE_INTEGER) return cell.toExponential();
  return typeof cell === 'object' ? undefined : String(cell);
}

export function countOf(row: Row, columns: number[]): number | undefined {
  const written = textOf(row, columns);
  if (written === undefined) return undefined;
  const count = parseCount(written);
  if (count === undefined) throw new SwaygraphError('input', `${quote(written)} is not a count`);
  return count;
}

/** Counts are whole, so `1,234` and `1.234` are both 1234. */
export function parseCount(written: string): number | undefined {
  if (/^\d+$/.test(written)) return Number(written);
  const text = written.normalize('NFKC').replace(UNIT, '');
  if (GROUPED.test(text)) return Number(text.replace(/[.,]0{1,2}$|\D/g, ''));
  const scaled = SCALED.exec(text);
  if (!scaled) return undefined;
  return Number(scaled[1].replace(',', '.')) * (SCALES[scaled[2]?.toLowerCase()] ?? 1);
}

export function flagOf(row: Row, columns: number[]): boolean | undefined {
  const text = textOf(row, columns);
  if (text === undefined) return undefined;
  if (/^(?:f|false|no?|0(?:\.0)?)$/i.test(text)) return false;
  return /^(?:t|true|y|yes|1(?:\.0)?)$/i.test(text) || undefined;
}

/** A list as JSON, as Python or R print one, or joined by spaces, commas, semicolons or bars. */
export function listOf(row: Row, columns: number[], separator = /[\s,;|]+/): unknown[] | undefined {
  const cell = cellOf(row, columns);
  if (cell === undefined || Array.isArray(cell)) return cell;
  if (typeof cell !== 'string') return [cell];
  if (!/^(?:[[{]|c\(|character\(0\))/.test(cell)) return withoutREscapes(cell).split(separator);
  // NumPy and Spark print lists with no commas or no quotes.
  if (/^\[\s*\{|^\{["'][^"']*["']:/.test(cell)) return [parseJsonOrPython(cell)].flat();
  const items = cell.replace(/^(?:[[{]|c\(|character\(0)|[\]})]$/g, '').split(separator);
  return items
    .map((item) => item.replace(/^u?["']|["'],?$/g, ''))
    .filter((item) => item !== '')
    .map(unescaped);
}

/** JSON writers escape letters outside ASCII, and some escape slashes. */
function unescaped(item: string): string {
  return item.replace(/\\u([\da-f]{4})|\\\//gi, (_, code) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : '/',
  );
}

/** R on Windows writes a letter outside its code page as `<U+96E8>`. */
export function withoutREscapes(text: string): string {
  if (!text.includes('<U+')) return text;
  return text.replace(/<U\+(?:000([\dA-F]{5})|([\dA-F]{4}))>/g, (_, long, short) =>
    String.fromCodePoint(Number.parseInt(long ?? short, 16)),
  );
}
