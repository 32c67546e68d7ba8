import { FileError } from '../errors.ts';
import { inMebibytes, MAX_VALUE_CHARACTERS } from '../limits.ts';
import type { TextParser } from '../text-parser.ts';
import { type Packed, Unpacker } from '../threads/packing.ts';

/**
 * Calls back with each line that is not blank, trimmed. U+2028 and its kin are text, not line ends. Where a helper
 * thread has read a piece, `onReady` is called for each line that begins and ends in it, and says if it took the line.
 */
export function lineSplitter(
  sample: string,
  onLine: (text: string, line: number) => void,
  onReady?: (ready: Unpacker, line: number) => boolean,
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

  /** Takes what `readLines` packed. */
  function pushPacked(packed: Packed, text: () => string): void {
    const ready = new Unpacker(packed);
    let lines: string[] | undefined;
    push(ready.string() as string);
    for (let at = 1, count = ready.integer(); at <= count; at++) {
      if (onReady?.(ready, line + 1)) line++;
      else {
        lines ??= text().split(ending);
        finish(lines[at]);
      }
    }
    push(ready.string() as string);
  }

  return { push, end: () => finish(rest), shared: onReady && { ending, push: pushPacked } };
}

/** Excel for the Mac ends lines with a lone CR, and may still have LF inside a cell. */
export function lineEndingOf(sample: string): string {
  return /^[^\r\n]*\r+[^\r\n]/.test(sample) ? '\r' : '\n';
}
