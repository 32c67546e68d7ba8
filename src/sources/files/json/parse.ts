import { messageOf, SwaygraphError } from '../../../model/errors.ts';
import { MAX_NESTING } from '../limits.ts';

/** The first digits are spelt out, which lets the matcher skip ahead, and so is several times as quick. */
const LONG_DIGITS = new RegExp(`${'\\d'.repeat(16)}[\\d.eE+-]*`, 'g');
const VALUE_MAY_START = /(?<=[:,[]\s*)/y;
/** No string opens after a letter or a digit, so this quote ends a name. */
const AFTER_NAME = /(?<=\w": ?)/y;
const NUMBER = /[\d.eE+-]+/y;
const LONG_INTEGER = /^\d{16,}$/;

/** `JSON.parse`, except that an integer too long for a double comes back as a string. */
export function parseJson(text: string): unknown {
  const exact = (mayNestTooDeep(text) ? undefined : quoteNamedIntegers(text)) ?? quoteLongIntegers(text);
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

function mayNestTooDeep(text: string): boolean {
  if (text.length <= 2 * MAX_NESTING) return false;
  let opened = 0;
  for (const bracket of '{[')
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1))
      if (++opened > MAX_NESTING) return true;
  return false;
}

/** Looks only at long numbers. Undefined when one of them may be inside a string. */
function quoteNamedIntegers(text: string): string | undefined {
  let quoted = '';
  let copied = 0;
  LONG_DIGITS.lastIndex = 0;
  for (let found = LONG_DIGITS.exec(text); found; found = LONG_DIGITS.exec(text)) {
    const { 0: number, index } = found;
    VALUE_MAY_START.lastIndex = AFTER_NAME.lastIndex = index;
    if (!VALUE_MAY_START.test(text) || !isUnsafe(number)) continue;
    if (!AFTER_NAME.test(text)) return undefined;
    quoted += `${text.slice(copied, index)}"${number}"`;
    copied = index + number.length;
  }
  return quoted + text.slice(copied);
}

/** Goes through all of the text. It also enforces the limit on nesting, before the parser can build anything. */
export function quoteLongIntegers(text: string): string {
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
