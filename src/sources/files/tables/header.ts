import { type Judgement, judge } from '../columns/judge.ts';
import { SHAPES } from '../columns/shapes.ts';

/** Titles and notes may stand above the header. */
export const MAX_ROWS_ABOVE_HEADER = 12;

/** The best-known data set of tweets comes with no header. */
const SENTIMENT140 = ['polarity', 'id', 'date', 'query', 'user', 'text'];

export interface Header {
  table: Judgement;
  /** How many rows stand above it. */
  above: number;
  /** The first row of data. */
  start: number;
}

let last: { question: string; judgement: Judgement } | undefined;

/** One header is asked about several times, and the files of a folder mostly have the same one. */
function judgeNames(names: string[], map: string[] | undefined): Judgement {
  const question = JSON.stringify([names, map]);
  // Parsed anew, since a cell keeps the whole chunk that it was cut from in memory.
  if (last?.question !== question) last = { question, judgement: judge(JSON.parse(question)[0], [], map) };
  return last.judgement;
}

/** Whether the names alone make it a table of posts, users or follows. */
export function isKnownHeader(names: string[], map: string[] | undefined): boolean {
  return !isData(names) && judgeNames(names, map).layout.kind !== 'unknown';
}

export function isHeaderAgain(row: string[], header: string[]): boolean {
  return row[1] === header[1] && header.every((name, index) => name === row[index]?.trim());
}

/** No column is named by a time, a link or a long number. */
function isData(cells: string[]): boolean {
  return cells.some((cell) =>
    (['time', 'url', 'postId', 'did'] as const).some((shape) => SHAPES[shape][0](cell.trim())),
  );
}

/** The first row whose names are known; or else the first that is as wide as most, whatever its names. */
export function findHeader(rows: string[][], map: string[] | undefined): Header {
  function at(above: number, names?: string[], sampled = rows.length): Header {
    const header = names ?? rows[above].map((name) => name.trim());
    const start = names ? above : above + 1;
    const below = rows.slice(start, start + sampled).filter(({ length }) => length <= header.length);
    return { table: below.length > 0 ? judge(header, below, map) : judgeNames(header, map), above, start };
  }
  if (rows[0].length === SENTIMENT140.length && rows[0][3] === 'NO_QUERY') return at(0, SENTIMENT140);
  const top = rows.slice(0, MAX_ROWS_ABOVE_HEADER + 1);
  const widths = rows.map((cells) => cells.filter((cell) => cell.trim() !== '').length);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1];
  const widest = Math.max(
    top.findIndex((_, row) => widths[row] > 1 && widths[row] * 4 >= usual * 3),
    0,
  );
  const named = top.findIndex((names) => isKnownHeader(names, map));
  // `--map` may name columns by their places, which any row has.
  if (named >= 0 && (widths[named] * 2 >= usual || named >= widest)) return at(named, undefined, 0);
  if (!isData(rows[widest])) return at(widest);
  const width = Math.max(...top.slice(widest).map(({ length }) => length));
  const isRagged = rows.filter(({ length }) => length === rows[widest].length).length * 2 <= rows.length;
  const names = Array.from(
    { length: isRagged ? width : rows[widest].length },
    (_, place) => `column ${place + 1}`,
  );
  return at(widest, names);
}
