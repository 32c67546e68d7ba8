import Papa from 'papaparse';
import { messageOf } from '../../model/errors.ts';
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
  const delimiter = /[,;\t]/.exec(content)?.[0] ?? ',';
  let header: string[] | undefined;
  let [line, read] = [1, 0];
  Papa.parse<string[]>(content, {
    delimiter,
    step({ data: cells, errors, meta }) {
      if (errors.length > 0) throw badLine(path, line, 'a quotation mark is not closed, or not doubled');
      if (cells.some((cell) => cell.trim() !== '')) {
        if (!header) header = cells;
        else if (cells.length <= header.length)
          rows.push(
            rowOf(
              line,
              header.map((name, at) => [name, cells[at]]),
            ),
          );
        else throw badLine(path, line, `${cells.length} cells under a header of ${header.length}`);
      }
      line += content.slice(read, meta.cursor).split(meta.linebreak.slice(-1)).length - 1;
      read = meta.cursor;
    },
  });
  return rows;
}

/** JSON Lines, or a table with a header, its cells parted by commas, semicolons or tabs. */
export function parseRows(content: string, path: string): Row[] {
  if (content.trimStart().startsWith('['))
    throw badLine(path, 1, 'expected a JSON object a line, not an array');
  return isJsonLines(content) ? jsonRows(content, path) : csvRows(content, path);
}
