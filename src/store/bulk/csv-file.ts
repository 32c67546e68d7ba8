// A table in the dialect of Neo4j's offline importer, written straight from a corpus's bytes.
import { closeSync, openSync, writeSync } from 'node:fs';
import type { Strings } from '../../corpus/strings.ts';
import { changedFields } from '../node-fields.ts';
import type { Parameters } from '../values.ts';

export const ARRAY_DELIMITER = '\u001f';
/** The importer's buffer must hold several of a row's values, at twice their size. */
const MAX_VALUE_BYTES = 1 << 17;
const BUFFER_BYTES = 1 << 20;
const [NUL, LINE_FEED, RETURN, QUOTE, COMMA, ZERO] = Buffer.from('\0\n\r",0');

/** The id of a node, or those of a relationship's ends, and the properties that no cell could hold. */
export type LateRow = [ids: number[], properties: Parameters];

/** Each row gives its ids with `begin`, and then a cell for each column, in order. */
export class CsvFile {
  /** These are set in Cypher afterwards. */
  readonly late: LateRow[] = [];
  rows = 0;
  hasEmptyLists = false;
  hasLineBreaks = false;
  private readonly file: number;
  private readonly names: string[];
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private length = 0;
  private column = 0;
  private from = 0;
  private to?: number;

  /** `columns` are as the header has them, such as `likes:long`. */
  constructor(path: string, ids: string, columns: string[]) {
    this.file = openSync(path, 'w', 0o600);
    this.names = columns.map((column) => column.split(':')[0]);
    this.length = this.buffer.write([ids, ...columns].join());
  }

  begin(from: number, to?: number): this {
    this.reserve(32);
    this.buffer[this.length++] = LINE_FEED;
    this.digits(from);
    if (to !== undefined) {
      this.buffer[this.length++] = COMMA;
      this.digits(to);
    }
    this.from = from;
    this.to = to;
    this.column = 0;
    this.rows++;
    return this;
  }

  /** Fills the rest of the row. */
  fields(values: Parameters): void {
    while (this.column < this.names.length) this.value(values[this.names[this.column]]);
  }

  value(value: unknown): this {
    if (value === undefined || value === null) return this.plain('');
    if (typeof value !== 'string' && !Array.isArray(value)) return this.plain(String(value));
    const items: unknown[] = Array.isArray(value) ? value : [value];
    this.hasEmptyLists ||= items.length === 0;
    const isAmbiguous = items.some((item) => item === '' || `${item}`.includes(ARRAY_DELIMITER));
    const bytes = Buffer.from(items.join(ARRAY_DELIMITER));
    return (!isAmbiguous && this.quoted(bytes, 0, bytes.length)) || this.postpone(value);
  }

  /** An empty string is no value. */
  text({ bytes, offsets }: Strings, index: number): this {
    return this.utf8(bytes, offsets[index], offsets[index + 1]);
  }

  bytes(bytes?: Uint8Array): this {
    return bytes ? this.utf8(bytes, 0, bytes.length) : this.plain('');
  }

  utf8(bytes: Uint8Array, start: number, end: number): this {
    if (start === end) return this.plain('');
    return (
      this.quoted(bytes, start, end) || this.postpone(Buffer.from(bytes.subarray(start, end)).toString())
    );
  }

  /** For ASCII that needs no quotes. */
  plain(cell: string): this {
    this.reserve(cell.length + 1);
    const { buffer } = this;
    buffer[this.length++] = COMMA;
    for (let at = 0; at < cell.length; at++) buffer[this.length++] = cell.charCodeAt(at);
    this.column++;
    return this;
  }

  close(): void {
    this.reserve(1);
    this.buffer[this.length++] = LINE_FEED;
    this.reserve(BUFFER_BYTES);
    closeSync(this.file);
  }

  /** Undefined, with nothing written, for a value that the importer would not read back. */
  private quoted(bytes: Uint8Array, start: number, end: number): this | undefined {
    if (end - start > MAX_VALUE_BYTES) return undefined;
    this.reserve(2 * (end - start) + 3);
    const { buffer } = this;
    let { length } = this;
    buffer[length++] = COMMA;
    buffer[length++] = QUOTE;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === NUL) return undefined;
      if (byte === LINE_FEED || byte === RETURN) this.hasLineBreaks = true;
      if (byte === QUOTE) buffer[length++] = QUOTE;
      buffer[length++] = byte;
    }
    buffer[length++] = QUOTE;
    this.length = length;
    this.column++;
    return this;
  }

  private postpone(value: unknown): this {
    const properties = changedFields({}, { [this.names[this.column]]: value }) as Parameters;
    this.late.push([this.to === undefined ? [this.from] : [this.from, this.to], properties]);
    return this.plain('');
  }

  private digits(number: number): void {
    let width = 1;
    for (let bound = 10; bound <= number; bound *= 10) width++;
    for (let at = this.length + width, rest = number; at > this.length; rest = Math.floor(rest / 10))
      this.buffer[--at] = ZERO + (rest % 10);
    this.length += width;
  }

  private reserve(bytes: number): void {
    if (this.length + bytes <= BUFFER_BYTES) return;
    for (let done = 0; done < this.length; )
      done += writeSync(this.file, this.buffer, done, this.length - done);
    this.length = 0;
  }
}
