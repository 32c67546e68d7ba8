import { lineEndingOf } from '../lines/line-splitter.ts';
import type { Reading, TextParser } from '../reading.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { layoutOf } from './layout.ts';
import { rowChecker } from './row-checker.ts';
import { MAX_ROWS_ABOVE_HEADER, Table } from './table.ts';

const DELIMITERS = [',', '\t', ';', '|'];

/** The delimiter that makes one of the first lines a header that we know. */
export function knownDelimiter(lines: string[], reading: Reading): string | undefined {
  for (const line of lines.slice(0, MAX_ROWS_ABOVE_HEADER + 1)) {
    // SNAP describes an edge list's columns in a comment.
    if (line.startsWith('# ')) continue;
    for (const delimiter of [...DELIMITERS, ' ']) {
      const header = line.split(delimiter);
      if (header.length < 2 || (delimiter === ' ' && header.length > 2)) continue;
      if (layoutOf(header, reading.run.options.map).kind !== 'unknown') return delimiter;
    }
  }
  return undefined;
}

export function csvParser(
  sample: string,
  lines: string[],
  known: string | undefined,
  reading: Reading,
): TextParser {
  const delimiter = known ?? commonestDelimiter(lines);
  const table = new Table(reading, delimiter === '\t' ? 'TSV' : 'CSV');
  const splitter = new CsvSplitter(delimiter, lineEndingOf(sample), rowChecker(table, delimiter, reading));
  return {
    push: (text) => splitter.push(text),
    end() {
      splitter.end();
      table.end();
    },
  };
}

/** So that the error for an unknown table lists its real columns. */
function commonestDelimiter(lines: string[]): string {
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[counts.indexOf(Math.max(...counts))];
}
