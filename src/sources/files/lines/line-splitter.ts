import type { PackedFacts } from '../../../model/packed-facts.ts';
import { textOf } from '../bytes/decode.ts';
import { FileError } from '../errors.ts';
import { inMebibytes, MAX_VALUE_CHARACTERS } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { type ScanJob, scanLines } from '../scan/scan-lines.ts';
import type { TextParser } from '../text-parser.ts';
import type { PieceRead } from '../threads/jobs.ts';
import { Unpacker } from '../threads/packing.ts';

/** The ways in which a format takes lines that are already read. Each says false for those that it needs as text. */
export interface ShortCuts {
  format: ScanJob['format'];
  options: ReadOptions;
  /** One fact for each line from `line` on. */
  takePacked(facts: PackedFacts, line: number): boolean;
  /** A line that the scanner left and a helper thread looked at. */
  takeReady?(ready: Unpacker, line: number): boolean;
}

/** Calls back with each line that is not blank, trimmed. U+2028 and its kin are text, not line ends. */
export function lineSplitter(
  sample: string,
  onLine: (text: string, line: number) => void,
  shortCuts?: ShortCuts,
): TextParser {
  const ending = lineEndingOf(sample);
  let rest = '';
  let line = 0;

  function finish(text: string): void {
    line++;
    const trimmed = text.trim();
    if (trimmed !== '') onLine(trimmed, line);
  }

  function push(text: string): void {
    let start = 0;
    for (let end = text.indexOf(ending); end >= 0; end = text.indexOf(ending, start)) {
      finish(rest + text.slice(start, end));
      rest = '';
      start = end + 1;
    }
    rest += text.slice(start);
    if (rest.length > MAX_VALUE_CHARACTERS) {
      throw new FileError(`line ${line + 1} is longer than ${inMebibytes(MAX_VALUE_CHARACTERS)}`);
    }
  }

  if (!shortCuts) return { push, end: () => finish(rest) };
  const { format, options, takePacked, takeReady } = shortCuts;
  const job = (bytes: Uint8Array): ScanJob => ({ format, bytes, ending, options });

  function pushBytes(bytes: Uint8Array, read?: PieceRead): void {
    const { stretches, rows } = read?.lines ?? scanLines(job(bytes));
    const ready = read?.lines?.others && new Unpacker(read.lines.others);
    const text = (start: number, end?: number) => textOf(bytes.subarray(start, end));
    push(text(0, stretches[0]?.start));
    let from = 0;
    for (const { start, end, rows: count } of stretches) {
      if (count > 0 && takePacked({ type: 'packed', rows, from, to: from + count }, line + 1)) line += count;
      else if (count === 0 && ready) pushReady(ready, () => text(start, end));
      else push(text(start, end));
      from += count;
    }
    push(text(stretches.at(-1)?.end ?? bytes.length));
  }

  function pushReady(ready: Unpacker, text: () => string): void {
    let lines: string[] | undefined;
    for (let at = 0, count = ready.integer(); at < count; at++) {
      if (takeReady?.(ready, line + 1)) line++;
      else {
        lines ??= text().split(ending);
        finish(lines[at]);
      }
    }
  }

  return { push, end: () => finish(rest), shared: { job, push: pushBytes } };
}

/** Excel for the Mac ends lines with a lone CR, and may still have LF inside a cell. */
export function lineEndingOf(sample: string): string {
  return /^[^\r\n]*\r+[^\r\n]/.test(sample) ? '\r' : '\n';
}
