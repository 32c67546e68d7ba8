import { quote, SwaygraphError } from '../../../model/errors.ts';
import { DAY_MS } from '../../../model/time.ts';
import { isTimezone, type ReadOptions } from '../options.ts';
import { parseWrittenTime, type WrittenTime } from './spellings.ts';
import { clockIn, fixedOffsetMs } from './zones.ts';

/** The last days of a month take the slow path, since `Date.parse` lets 30 February through. */
const SAFE_ISO =
  /^\d{4}-(?:02-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:0[1-9]|[12]\d|30))[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-][01]\d:[0-5]\d)?$/;
const MAX_TIME_LENGTH = 100;
const NAMED_ZONE = / ([A-Z][a-z]+\/[\w/]+)$/;

export class AmbiguousDate extends SwaygraphError {
  constructor(written: string) {
    super('input', `${quote(written)} may have the day or the month first: give --date-order dmy or mdy`);
  }
}

/** Reads the times of one file. No result depends on the machine's zone. */
export class TimeReader {
  /** Given, or learnt from the first date that allows only one. */
  order: ReadOptions['dateOrder'];
  /** The day from which a spreadsheet counts. */
  dayZeroMs = Date.UTC(1899, 11, 30);
  private readonly local: ((clockMs: number) => number) | undefined;
  private readonly clocks = new Map<string, (clockMs: number) => number>();

  constructor({ dateOrder, timezone }: ReadOptions) {
    this.order = dateOrder;
    this.local = timezone === undefined ? undefined : clockIn(timezone);
  }

  iso(written: string): string {
    if (SAFE_ISO.test(written)) {
      const iso = written[10] === 'T' ? written : written.replace(' ', 'T');
      if (written.endsWith('Z') || '+-'.includes(written[written.length - 6])) return iso;
      if (!this.local) return `${iso}Z`;
    }
    const time = new Date(
      written.length > MAX_TIME_LENGTH ? Number.NaN : this.timeMs(written.normalize('NFKC').trim()),
    );
    const year = time.getUTCFullYear();
    if (year >= 0 && year <= 9999) return time.toISOString();
    throw new SwaygraphError('input', `${quote(written)} is not a time such as 2024-05-01T12:00:00Z`);
  }

  /** Undefined where `iso` would fail. */
  isoIfClear(written: string | undefined): string | undefined {
    if (written === undefined || !/\d{4}|\d\/\d/.test(written)) return undefined;
    try {
      return this.iso(written);
    } catch (error) {
      if (error instanceof SwaygraphError) return undefined;
      throw error;
    }
  }

  private timeMs(whole: string): number {
    const [, zone] = NAMED_ZONE.exec(whole) ?? [];
    const written = zone ? whole.slice(0, -zone.length - 1) : whole;
    const time = parseWrittenTime(written);
    if (!time) return /^\d[\d.,]*(?:e\+?\d+)?$/i.test(written) ? this.numericMs(written) : Number.NaN;
    const [day, month] = this.dayAndMonth(time, written);
    const date = new Date(Date.UTC(time.year, month - 1, day));
    if (time.year < 1000 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return Number.NaN;
    const clockMs = date.getTime() + time.timeOfDayMs;
    const offsetMs = time.zone === undefined ? undefined : fixedOffsetMs(time.zone);
    if (offsetMs !== undefined) return clockMs - offsetMs;
    if (zone) return this.clockOf(zone)(clockMs);
    if (this.local) return this.local(clockMs);
    if (time.zone === undefined) return clockMs;
    throw new SwaygraphError('input', `the zone of ${quote(written)} is unclear: name it with --timezone`);
  }

  private clockOf(zone: string): (clockMs: number) => number {
    if (!this.clocks.has(zone) && !isTimezone(zone))
      throw new SwaygraphError('input', `${quote(zone)} is no time zone`);
    const clock = this.clocks.get(zone) ?? clockIn(zone);
    this.clocks.set(zone, clock);
    return clock;
  }

  private dayAndMonth({ day: first, month: second, isOrderOpen }: WrittenTime, written: string): number[] {
    if (!isOrderOpen || first === second) return [first, second];
    if (first > 12 !== second > 12) this.order ??= first > 12 ? 'dmy' : 'mdy';
    if (!this.order && first <= 12) throw new AmbiguousDate(written);
    return this.order === 'mdy' ? [second, first] : [first, second];
  }

  /** A spreadsheet's day number, or Unix time in any unit from seconds to nanoseconds: the sizes are far apart. */
  private numericMs(written: string): number {
    const value = Number(written.replace(',', '.'));
    if (value >= 30_000 && value < 80_000) {
      const clockMs = this.dayZeroMs + Math.round((value * DAY_MS) / 1000) * 1000;
      return this.local?.(clockMs) ?? clockMs;
    }
    if (value < 1e8) return Number.NaN;
    if (value < 1e11) return Math.round(value * 1000);
    return value / (value < 1e14 ? 1 : value < 1e17 ? 1e3 : 1e6);
  }
}
