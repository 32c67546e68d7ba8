// Numbers as the importer parses them. One that is unknown, as undefined or NaN, gives an empty cell.
import { DAY_MS } from '../../model/time.ts';

const MAX_LONG = 2n ** 63n - 1n;
const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));

let lastDay = Number.NaN;
let lastDate = '';

/** `toISOString` is slow, and posts in key order are mostly of the same day as the one before. */
export function time(timeMs = Number.NaN): string {
  if (Number.isNaN(timeMs)) return '';
  const wholeMs = Math.trunc(timeMs);
  const day = Math.floor(wholeMs / DAY_MS);
  if (day !== lastDay) [lastDay, lastDate] = [day, new Date(wholeMs).toISOString().split('T')[0]];
  const ms = wholeMs - day * DAY_MS;
  const part = (unitMs: number) => TWO_DIGITS[Math.floor(ms / unitMs) % 60];
  const fraction = ms % 1000 === 0 ? '' : `.${TWO_DIGITS[Math.floor((ms % 1000) / 10)]}${ms % 10}`;
  return `${lastDate}T${part(3_600_000)}:${part(60_000)}:${part(1000)}${fraction}Z`;
}

export function count(value = Number.NaN): string {
  if (Number.isNaN(value)) return '';
  if (Number.isSafeInteger(value)) return String(value);
  return String(value < 2 ** 63 ? BigInt(Math.round(value)) : MAX_LONG);
}

export function decimal(value: number): string {
  return Number.isNaN(value) ? '' : String(value);
}
