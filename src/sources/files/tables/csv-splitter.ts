import { FileError } from '../errors.ts';
import { inMebibytes, MAX_ROW_CHARACTERS } from '../limits.ts';
import type { TextParser } from '../text-parser.ts';

export type RowHandler = (cells: string[], line: number, hasStrayQuote: boolean) => void;

const QUOTE = 34;
const SPACE = 32;
const RETURN = 13;

/**
 * Splits RFC 4180 text into rows, each with the line on which it starts. A quote that is not closed as it
 * should be is taken as text, so that it cannot swallow the rows after it, as it does in the common libraries.
 */
export class CsvSplitter implements TextParser {
  /** The text after the last whole row, and the line on which it starts. */
  rest = '';
  line = 1;
  private readonly delimiter: string;
  private readonly ending: string;
  private readonly onRow: RowHandler;

  constructor(delimiter: string, ending: string, onRow: RowHandler) {
    this.delimiter = delimiter;
    this.ending = ending;
    this.onRow = onRow;
  }

  push(text: string): void {
    // Most rows end with their line, and then the text need not be copied.
    const cut = this.rest === '' ? 0 : text.indexOf(this.ending) + 1;
    if (cut > 0) this.split(joined(this.rest, text.slice(0, cut)), 0, false);
    if (this.rest === '') this.split(text, cut, false);
    else this.split(joined(this.rest, text.slice(cut)), 0, false);
    if (this.rest.length > MAX_ROW_CHARACTERS) {
      throw new FileError(`line ${this.line}: the row is longer than ${inMebibytes(MAX_ROW_CHARACTERS)}`);
    }
  }

  end(): void {
    if (this.rest !== '') this.split(this.rest + this.ending, 0, true);
  }

  private split(text: string, from: number, isLast: boolean): void {
    let start = from;
    for (let next = this.row(text, from, isLast); next >= 0; next = this.row(text, next, isLast))
      start = next;
    this.rest = text.slice(start);
  }

  /** Where the next row starts, or -1 if this one is not all there yet. */
  private row(text: string, start: number, isLast: boolean): number {
    const { delimiter, ending } = this;
    const delimiterCode = delimiter.charCodeAt(0);
    const cells: string[] = [];
    let lineEnd = text.indexOf(ending, start);
    let lines = 1;
    let hasStrayQuote = false;
    let position = start;
    while (lineEnd >= 0 && position <= lineEnd) {
      const first = text.charCodeAt(position);
      if (first === delimiterCode) {
        cells.push('');
        position++;
        continue;
      }
      if (first === SPACE && text.charCodeAt(position + 1) === QUOTE) {
        position++;
        continue;
      }
      const close = first === QUOTE ? closingQuote(text, position) : position;
      if (close < 0 && !isLast && text.length - start <= MAX_ROW_CHARACTERS) return -1;
      let end = close > position ? this.cellEndAfter(text, close) : -1;
      if (end === text.length) return -1;
      if (end >= 0) {
        cells.push(unquoted(text.slice(position + 1, close)));
        for (; lineEnd >= 0 && lineEnd < close; lines++) lineEnd = text.indexOf(ending, lineEnd + 1);
      } else {
        hasStrayQuote ||= first === QUOTE;
        end = position;
        while (end < lineEnd && text.charCodeAt(end) !== delimiterCode) end++;
        cells.push(
          text.slice(position, end === lineEnd && text.charCodeAt(end - 1) === RETURN ? end - 1 : end),
        );
      }
      position = end + 1;
    }
    if (lineEnd < 0) return -1;
    this.onRow(cells, this.line, hasStrayQuote);
    this.line += lines;
    return position;
  }

  /** The delimiter or line end that must follow a closing quote, or -1 if something else does. */
  private cellEndAfter(text: string, close: number): number {
    for (let index = close + 1; index < text.length; index++) {
      const character = text[index];
      if (character === this.delimiter || character === this.ending) return index;
      if (character !== '\r' && character !== ' ') return -1;
    }
    return text.length;
  }
}

/** A joined string is flat, and quicker to scan than a concatenated one. */
function joined(a: string, b: string): string {
  return [a, b].join('');
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  return close;
}

function unquoted(cell: string): string {
  const text = cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  return text.includes('\r') ? text.replace(/\r+\n?/g, '\n') : text;
}
