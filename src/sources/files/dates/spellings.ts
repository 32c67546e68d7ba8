/** A date and a time of day as written, before any zone is applied. */
export interface WrittenTime {
  year: number;
  month: number;
  day: number;
  /** Set for `01/02/2024`, where `day` is the first number and `month` the second, whichever they are. */
  isOrderOpen?: boolean;
  timeOfDayMs: number;
  zone?: string;
}

type WrittenDate = Omit<WrittenTime, 'timeOfDayMs' | 'zone'>;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const CLOCK =
  /(?:T|\b)(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?(?:\s*([ap])\.?m\b\.?)?(?:\s*((?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?\b|(?!jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{1,5}\b))?/i;
const NOISE =
  /\b(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|at|of|utc)\b|(?<=\d)(?:st|nd|rd|th)\b|\(.*\)|\[.*\]/gi;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)?(Z|[+-]\d{4})?)?$/;

/** Undefined when the text is no date. The numbers are not yet checked against the calendar. */
export function parseWrittenTime(written: string): WrittenTime | undefined {
  const text = written.replace(COMPACT, (_, y, m, d, h = '00', min = '00', s = '00', zone = '') => {
    return `${y}-${m}-${d} ${h}:${min}:${s}${zone}`;
  });
  const clock = CLOCK.exec(text);
  const date = parseDate(text.replace(CLOCK, ' ').replace(NOISE, ' '));
  if (!date || !clock) return date && { ...date, timeOfDayMs: 0 };
  const [, hours, minutes, seconds = '0', fraction = '0', half, zone] = clock;
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || Number(seconds) > 60) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return {
    ...date,
    timeOfDayMs: ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + milliseconds,
    zone,
  };
}

function parseDate(text: string): WrittenDate | undefined {
  const parts = text.match(/\d+|[a-z]+/gi);
  if (parts?.length !== 3) return undefined;
  const numbers = parts.filter((part) => /\d/.test(part));
  const [first, second, third] = numbers.map(Number);
  const isYearFirst = numbers[0]?.length === 4;
  if (numbers.length === 3) {
    if (isYearFirst) return { year: first, month: second, day: third };
    // Wherever dates are written with dots, the day comes first.
    return { year: fullYear(third), month: second, day: first, isOrderOpen: !/\d\.\s?\d/.test(text) };
  }
  if (numbers.length !== 2) return undefined;
  const month = 1 + MONTHS.findIndex((name) => parts.some((part) => part.toLowerCase().startsWith(name)));
  return isYearFirst ? { year: first, month, day: second } : { year: fullYear(second), month, day: first };
}

function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}
