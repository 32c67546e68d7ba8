import { lineEndingOf } from '../lines/line-splitter.ts';
import type { Reading } from '../reading.ts';
import type { TextParser } from '../text-parser.ts';
import { CsvParser } from './csv-parser.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { isKnownHeader, MAX_ROWS_ABOVE_HEADER } from './header.ts';
import { rowChecker } from './row-checker.ts';
import { Table } from './table.ts';

const DELIMITERS = [',', '\t', ';', '|'];

/** The delimiter that makes one of the first lines a header that we know. */
export function knownDelimiter(lines: string[], reading: Reading): string | undefined {
  for (const line of lines.slice(0, MAX_ROWS_ABOVE_HEADER + 1)) {
    // SNAP describes an edge list's columns in a comment.
    if (line.startsWith('# ')) continue;
    const splits = [...DELIMITERS, ' '].map((delimiter) => ({ delimiter, header: line.split(delimiter) }));
    for (const { delimiter, header } of splits.sort((a, b) => b.header.length - a.header.length)) {
      if (header.length < 2 || (delimiter === ' ' && header.length > 2)) continue;
      if (isKnownHeader(header, reading.run.options.map)) return delimiter;
    }
  }
  return undefined;
}

export function csvParser(sample: string, known: string | undefined, reading: Reading): TextParser {
  const delimiter = known ?? steadiestDelimiter(sample);
  const table = new Table(reading, delimiter === '\t' ? 'TSV' : 'CSV', rowChecker(delimiter, reading));
  return new CsvParser(table, reading, delimiter, lineEndingOf(sample));
}

/** The one that cuts most rows into the same number of cells, and of those into the most. */
function steadiestDelimiter(sample: string): string {
  const merits = DELIMITERS.map((delimiter) => {
    const rowsByWidth = new Map<number, number>();
    const splitter = new CsvSplitter(delimiter, lineEndingOf(sample), ({ length }) => {
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    });
    splitter.push(sample);
    splitter.end();
    return Math.max(0, ...Array.from(rowsByWidth, ([width, rows]) => rows - 1 / width));
  });
  return DELIMITERS[merits.indexOf(Math.max(...merits))];
}
