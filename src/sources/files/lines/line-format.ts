import type { Reading } from '../reading.ts';
import type { TextParser } from '../text-parser.ts';

/** A format with no header. */
export interface LineFormat {
  name: string;
  /** Given the first lines that are neither blank nor comments. */
  matches(lines: string[]): boolean;
  parser(sample: string, reading: Reading): TextParser;
}

export function isComment(line: string): boolean {
  return line[0] === '#' || line[0] === '%';
}

/** One bad line does not hide the format, and one stray match does not make it. */
export function mostMatch(lines: string[], pattern: RegExp): boolean {
  return lines.filter((line) => pattern.test(line)).length * 2 > lines.length;
}
