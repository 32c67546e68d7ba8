import { parseJson } from './parse.ts';

const TOKEN =
  /'((?:[^'\\]|\\.)*)'?|"((?:[^"\\]|\\.)*)"?|datetime\.datetime\(([\d, ]{1,50})(?:[^()]|\([^()]{0,99}\)){0,99}\)|\bu(?=['"])|\b(?:None|True|False|nan|NaN)\b|[()]/gs;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U(000[\da-f]{5}|0010[\da-f]{4})|(.))/gs;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const WORDS: Record<string, string> = { True: 'true', False: 'false', '(': '[', ')': ']', u: '' };

/** Longer text could overflow the stack of the expression above. */
const MAX_LITERAL_CHARACTERS = 2 ** 20;

/** Reads JSON, or a list or dictionary as Python prints it. Nothing is evaluated. */
export function parseJsonOrPython(text: string): unknown {
  if (/^[[{\s]*u?'/.test(text) && text.length <= MAX_LITERAL_CHARACTERS) return parseJson(toJson(text));
  try {
    return parseJson(text);
  } catch (error) {
    if (text.length > MAX_LITERAL_CHARACTERS || !/'\]|', |\bNaN\b/.test(text)) throw error;
    return parseJson(toJson(text));
  }
}

function toJson(literal: string): string {
  return literal.replace(TOKEN, (token, single?: string, double?: string, time?: string) => {
    const string = single ?? double;
    if (string !== undefined) return JSON.stringify(string.replace(ESCAPE, unescaped));
    if (time === undefined) return WORDS[token] ?? 'null';
    const [year, month, day, hour = 0, minute = 0, second = 0] = time.split(',').map(Number);
    return JSON.stringify(new Date(Date.UTC(year, month - 1, day, hour, minute, second)));
  });
}

function unescaped(_: string, byte?: string, unit?: string, point?: string, other = ''): string {
  const code = byte ?? unit ?? point;
  return code ? String.fromCodePoint(Number.parseInt(code, 16)) : (ESCAPED[other] ?? other);
}
