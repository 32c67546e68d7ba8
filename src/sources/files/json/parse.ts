import { messageOf, SwaygraphError } from '../../../model/errors.ts';
import { MAX_NESTING } from '../limits.ts';

const MAYBE_LONG_INTEGER = /[:,[]\s*\d{16}/;
/** Spelt out, it lets the matcher skip ahead, and so is several times as quick. */
const SIXTEEN_DIGITS = new RegExp('\\d'.repeat(16));
const NUMBER = /[\d.eE+-]+/y;
const LONG_INTEGER = /^\d{16,}$/;

/** `JSON.parse`, except that an integer too long for a double comes back as a string. */
export function parseJson(text: string): unknown {
  const needsScan =
    text.length > 2 * MAX_NESTING || (SIXTEEN_DIGITS.test(text) && MAYBE_LONG_INTEGER.test(text));
  const exact = needsScan ? quoteLongIntegers(text) : text;
  try {
    return JSON.parse(exact);
  } catch (error) {
    throw new SwaygraphError(
      'input',
      `not valid JSON: ${messageOf(error).replace(/, .* is not valid JSON$/s, '')}`,
    );
  }
}

/** The index of the quote that ends the string open at `from`, or -1. */
export function closingQuote(text: string, from: number): number {
  for (let end = text.indexOf('"', from); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end;
    while (before > from && text[before - 1] === '\\') before--;
    if ((end - before) % 2 === 0) return end;
  }
  return -1;
}

/** Also enforces the limit on nesting, before the parser can build anything. */
function quoteLongIntegers(text: string): string {
  let quoted = '';
  let copied = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      index = closingQuote(text, index + 1);
      if (index < 0) break;
    } else if (character === '{' || character === '[') {
      if (++depth > MAX_NESTING) throw new SwaygraphError('input', TOO_DEEP);
    } else if (character === '}' || character === ']') {
      depth--;
    } else if (character === '-' || (character >= '0' && character <= '9')) {
      NUMBER.lastIndex = index;
      NUMBER.test(text);
      const end = NUMBER.lastIndex;
      if (end - index >= 16 && isUnsafe(text.slice(index, end))) {
        quoted += `${text.slice(copied, index)}"${text.slice(index, end)}"`;
        copied = end;
      }
      index = end - 1;
    }
  }
  return quoted + text.slice(copied);
}

export const TOO_DEEP = `the JSON is nested more than ${MAX_NESTING} levels deep`;

function isUnsafe(number: string): boolean {
  return LONG_INTEGER.test(number) && !Number.isSafeInteger(Number(number));
}
