import { DAY_MS } from './time.ts';

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
/** From 1 January of the year 1 to that of 1970. */
const DAYS_TO_EPOCH = 719_162;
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

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}
