import type { PostColumns } from '../columns/layout.ts';
import { fixedOffsetMs } from '../dates/zones.ts';
import { type Row, textOf } from './cells.ts';

const HOUR_MS = 3_600_000;
const ZONE = /^(?:(?:UTC|GMT)?[+-]\d\d:?\d\d|[A-Z][a-z]+\/[\w/]+)$/;
/** A date and its time of day, then perhaps the name of a zone. */
const BEFORE_ZONE = /^(.{6,30}?\d:\d\d?(?::\d\d?(?:\.\d+)?)?(?: ?[AP]M)?)(?: (\p{L}[^+\d]{0,60}))?$/u;

/** The time as written, joined from the cells of its date, time of day and zone. */
export function timeIn(row: Row, columns: PostColumns): string | undefined {
  const date = textOf(row, columns.createdAt);
  if (date === undefined || columns.timeOfDay.length + columns.zone.length === 0) return date;
  const clock = date.includes(':') || Number(date) > 1e8 ? undefined : textOf(row, columns.timeOfDay);
  // In a workbook both are numbers of days.
  if (Number(clock) < 1) return Number(date) > 0 ? String(Number(date) + Number(clock)) : date;
  const time = clock ? `${date} ${clock}` : date;
  const zone = textOf(row, columns.zone);
  return zone && ZONE.test(zone) ? inZone(time, zone) : time;
}

/** The column may give today's offset for a time in another season, so a name within an hour of it stands. */
function inZone(time: string, zone: string): string {
  const [, clock, name] = BEFORE_ZONE.exec(time) ?? [];
  if (!clock || name === 'UTC' || name === 'GMT') return time;
  const namedMs = name === undefined ? undefined : fixedOffsetMs(name);
  const isNameRight =
    namedMs !== undefined && Math.abs(namedMs - (fixedOffsetMs(zone) ?? namedMs)) <= HOUR_MS;
  return isNameRight ? time : `${clock} ${zone}`;
}
