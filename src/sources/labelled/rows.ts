import { messageOf } from '../../model/errors.ts';
import { lineEndingOf } from '../files/lines/line-splitter.ts';
import { CsvSplitter } from '../files/tables/csv-splitter.ts';
import { badLine } from './labelled-set.ts';

export interface Row {
  line: number;
  /** Names are in lower case, without separators: `parentText` and `parent_text` are both `parenttext`. */
  fields: Map<string, unknown>;
}

function rowOf(line: number, entries: [string, unknown][]): Row {
  return {
    line,
    fields: new Map(entries.map(([name, value]) => [name.toLowerCase().replace(/[\s_-]/g, ''), value])),
  };
}

/** The first of the named fields that has a value. */
export function field({ fields }: Row, ...names: string[]): string | undefined {
  const values = names.map((name) => fields.get(name));
  return values
    .find((value) => typeof value === 'number' || (typeof value === 'string' && value.trim()))
    ?.toString();
}

export function isJsonLines(content: string): boolean {
  return content.trimStart().startsWith('{');
}

function jsonRows(content: string, path: string): Row[] {
  return content.split('\n').flatMap((text, index) => {
    if (text.trim() === '') return [];
    if (!isJsonLines(text)) throw badLine(path, index + 1, 'expected a JSON object');
    try {
      return [rowOf(index + 1, Object.entries(JSON.parse(text)))];
    } catch (error) {
      throw badLine(path, index + 1, `not valid JSON (${messageOf(error)})`);
    }
  });
}

function csvRows(content: string, path: string): Row[] {
  const rows: Row[] = [];
  let header: string[] | undefined;
  const delimiter = /[,;\t]/.exec(content)?.[0] ?? ',';
  const splitter = new CsvSplitter(delimiter, lineEndingOf(content), (cells, line, hasStrayQuote) => {
    if (hasStrayQuote) throw badLine(path, line, 'a quotation mark is not closed, or not doubled');
    if (cells.every((cell) => cell.trim() === '')) return;
    if (header && cells.length > header.length) {
      throw badLine(path, line, `${cells.length} cells under a header of ${header.length}`);
    }
    const entries = header?.map((name, at): [string, unknown] => [name, cells[at]]);
    if (entries) rows.push(rowOf(line, entries));
    header ??= cells;
  });
  splitter.push(content);
  splitter.end();
  return rows;
}

/** JSON Lines, or a table with a header, its cells parted by commas, semicolons or tabs. */
export function parseRows(content: string, path: string): Row[] {
  if (content.trimStart().startsWith('['))
    throw badLine(path, 1, 'expected a JSON object a line, not an array');
  return isJsonLines(content) ? jsonRows(content, path) : csvRows(content, path);
}
