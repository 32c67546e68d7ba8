import { lineEndingOf } from '../lines/line-splitter.ts';
import type { Reading, TextParser } from '../reading.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { layoutOf } from './layout.ts';
import { Table } from './table.ts';

const DELIMITERS = [',', '\t', ';', '|'];
const SAMPLE_LINES = 12;

export function csvParser(sample: string, reading: Reading): TextParser {
  const ending = lineEndingOf(sample);
  const delimiter = delimiterOf(
    sample
      .split(ending)
      .filter((line) => /\w/.test(line))
      .slice(0, SAMPLE_LINES),
    reading,
  );
  const table = new Table(reading, delimiter === '\t' ? 'TSV' : 'CSV');
  const splitter = new CsvSplitter(delimiter, ending, (cells, line) => table.read(cells, line));
  return {
    push: (text) => splitter.push(text),
    end() {
      splitter.end();
      table.end();
    },
  };
}

/** The one that gives a header we know; failing that, the commonest, so that the error lists real columns. */
function delimiterOf(lines: string[], reading: Reading): string {
  for (const line of lines) {
    const known = DELIMITERS.find(
      (delimiter) =>
        line.includes(delimiter) &&
        layoutOf(line.split(delimiter), reading.run.options.map).kind !== 'unknown',
    );
    if (known) return known;
  }
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[counts.indexOf(Math.max(...counts))];
}
