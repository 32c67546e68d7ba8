// Streams a workbook's sheets. Numbers stay as written, so ids keep their digits, and dates are day numbers.
import { quote } from '../../../model/errors.ts';
import { readXml, type XmlHandler } from '../bytes/xml-stream.ts';
import { FileError } from '../errors.ts';
import type { Input } from '../inputs.ts';
import { inMebibytes, MAX_BLOCK_BYTES } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { padded } from './row-checker.ts';
import { Table, UnknownTable } from './table.ts';

type Parts = Map<string, Input>;

/** Excel's own limit. */
const MAX_COLUMNS = 16_384;

/** Reads every sheet whose header is known. */
export async function* readWorkbook(parts: Parts, reading: Reading): AsyncGenerator<void> {
  const strings = await sharedStrings(parts);
  const unknown = new Map<string, UnknownTable>();
  for (const [name, sheet] of await sheetsOf(parts, reading)) {
    const table = new Table(reading, 'xlsx', padded);
    try {
      yield* readXml(sheet, sheetHandler(table, strings));
      table.end();
      reading.release();
    } catch (error) {
      if (!(error instanceof UnknownTable)) throw error;
      unknown.set(name, error);
    }
  }
  for (const [name, error] of unknown) {
    if (reading.report.rows === 0) throw error;
    reading.warn(`the sheet ${quote(name)} was not read: ${error.message}`);
  }
}

async function readPart(part: Input | undefined, handler: XmlHandler): Promise<void> {
  if (part) for await (const _ of readXml(part, handler));
}

async function sheetsOf(parts: Parts, reading: Reading): Promise<[name: string, sheet: Input][]> {
  const targets = new Map<string, Input | undefined>();
  await readPart(parts.get('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) =>
      targets.set(Id, parts.get(Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`)),
  });
  const sheets: [string, Input][] = [];
  await readPart(parts.get('xl/workbook.xml'), {
    open(name, attributes) {
      if (attributes.date1904 === '1' || attributes.date1904 === 'true')
        reading.times.dayZeroMs = Date.UTC(1904, 0, 1);
      const sheet = name === 'sheet' && targets.get(attributes['r:id']);
      if (sheet) sheets.push([attributes.name ?? '', sheet]);
    },
  });
  return sheets;
}

/** Kept as bytes, since a string cut from a chunk would keep the whole chunk in memory. */
async function sharedStrings(parts: Parts): Promise<(index: number) => string> {
  // The system gives memory only to the part that is written.
  const bytes = Buffer.allocUnsafe(MAX_BLOCK_BYTES);
  const ends = [0];
  let length = 0;
  let isPhonetic = false;
  await readPart(parts.get('xl/sharedStrings.xml'), {
    open(name) {
      isPhonetic ||= name === 'rPh';
    },
    close(name, text) {
      if (length + 3 * text.length + 8 * ends.length > bytes.length) {
        throw new FileError(`its texts take more than ${inMebibytes(MAX_BLOCK_BYTES)}: save it as CSV`);
      }
      if (name === 't' && !isPhonetic) length += bytes.write(unescaped(text), length);
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'si') ends.push(length);
    },
  });
  return (index) =>
    ends[index + 1] === undefined ? '' : bytes.toString('utf8', ends[index] ?? 0, ends[index + 1]);
}

function sheetHandler(table: Table, strings: (index: number) => string): XmlHandler {
  let row: string[] = [];
  let line = 0;
  let type: string | undefined;
  return {
    open(name, { r: place, t }) {
      if (name === 'row') line = Number(place) || line + 1;
      if (name !== 'c') return;
      type = t;
      const column = Math.min(place ? columnOf(place) : row.length, MAX_COLUMNS);
      do row.push('');
      while (row.length <= column);
    },
    close(name, text) {
      if (name === 'v' && type !== 'e')
        row[row.length - 1] = type === 's' ? strings(Number(text)) : unescaped(text);
      else if (name === 't') row[row.length - 1] += unescaped(text);
      if (name !== 'row') return;
      table.read(row, line);
      row = [];
    },
  };
}

/** 0 for `A1`, 26 for `AA7`. */
function columnOf(place: string): number {
  const letters = /^[A-Z]{0,3}/.exec(place)?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Excel writes the characters that XML forbids as `_x000D_`. */
function unescaped(text: string): string {
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}
