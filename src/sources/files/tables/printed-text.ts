// Undoes what R and Python do to a text on its way into a table.
import { asText, cellOf, listOf, type Row, withoutREscapes } from './cells.ts';

const BYTE_ESCAPE = /\\(?:x([\da-f]{2})|(.))/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export function restoredText(written: string): string {
  const quote = written[0] === 'b' ? written[1] : '';
  const isBytes = (quote === "'" || quote === '"') && written.endsWith(quote) && /^[ -~]{3,}$/.test(written);
  return isBytes ? decodedBytes(written.slice(2, -1)) : withoutREscapes(written);
}

/** `b'jard\xc3\xadn'` is how Python prints a text that was encoded first. */
function decodedBytes(printed: string): string {
  const bytes = printed.replace(BYTE_ESCAPE, (_, hex, other) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPED[other] ?? other),
  );
  return Buffer.from(bytes, 'latin1').toString();
}

let codesByName: Map<string, string> | undefined;

/** The first, if the cell lists several; the code, if it gives an English name. */
export function languageOf(row: Row, columns: number[]): string | undefined {
  const cell = cellOf(row, columns);
  if (cell === undefined || (typeof cell === 'string' && cell.length <= 3 && cell[0] !== '[')) return cell;
  const first = asText(listOf(row, columns, /[,;|]\s*/)?.[0]);
  codesByName ??= languageCodes();
  return first && (codesByName.get(first.toLowerCase()) ?? first);
}

function languageCodes(): Map<string, string> {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const current = codes.filter((code) => Intl.getCanonicalLocales(code)[0] === code);
  return new Map(current.map((code) => [names.of(code)?.toLowerCase() ?? code, code]));
}
