import { DAY_MS } from './time.ts';

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
/** From 1 January of the year 1 to that of 1970. */
const DAYS_TO_EPOCH = 719_162;
/** A `Date` holds only its first instant. */
const LAST_DAY = 100_000_000;
const USUAL =
  /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

/** `Date.parse`, with a short cut for the spelling that nearly every time has. */
export function parseIsoTime(time: string): number {
  if (!USUAL.test(time)) return Date.parse(time);
  const year = twoDigits(time, 0) * 100 + twoDigits(time, 2);
  const month = twoDigits(time, 5);
  const leapYears = month > 2 ? year : year - 1;
  const leapDays = Math.floor(leapYears / 4) - Math.floor(leapYears / 100) + Math.floor(leapYears / 400);
  const days = (year - 1) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + twoDigits(time, 8) - 1;
  const seconds = twoDigits(time, 11) * 3600 + twoDigits(time, 14) * 60 + twoDigits(time, 17);
  const fraction = time.length > 20 ? twoDigits(time, 20) * 10 + time.charCodeAt(22) - 48 : 0;
  return (days - DAYS_TO_EPOCH) * DAY_MS + seconds * 1000 + fraction;
}

const PADDED = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));
const last = { day: 0, date: '1970-01-01T' };

/** `Date`'s `toJSON`, and several times as quick for a time on the day of the last one. */
export function formatIsoTime(timeMs: number): string | undefined {
  const wholeMs = Math.trunc(timeMs);
  const day = Math.floor(wholeMs / DAY_MS);
  if (day !== last.day || day >= LAST_DAY) {
    const time: string | null = new Date(wholeMs).toJSON();
    if (time) Object.assign(last, { day, date: time.slice(0, time.indexOf('T') + 1) });
    return time ?? undefined;
  }
  const ms = wholeMs - day * DAY_MS;
  const part = (unitMs: number, units: number) => Math.floor(ms / unitMs) % units;
  const clock = `${PADDED[part(3_600_000, 24)]}:${PADDED[part(60_000, 60)]}:${PADDED[part(1000, 60)]}`;
  return `${last.date}${clock}.${PADDED[part(10, 100)]}${ms % 10}Z`;
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}
