// A time with no zone is read as UTC. X's ids show when it was written by another clock.
import { quote } from '../../../model/errors.ts';
import { snowflakeTimeMs } from '../../networks/snowflake.ts';
import { parseWrittenTime } from '../dates/spellings.ts';
import { postIdOf } from '../tables/ids.ts';
import type { Doubt } from './doubts.ts';
import type { Judgement } from './judge.ts';
import { readingsOf } from './times.ts';

const MINUTE_MS = 60_000;
const STEP_MINUTES = 15;
const MAX_MINUTES = 14 * 60;
const MIN_ROWS = 3;

/** For a reading without `--timezone`. */
export function zoneDoubts({ claims, layout }: Judgement): Doubt[] {
  const times = claims.first('post.createdAt');
  const ids = [claims.first('post.id'), claims.first('post.permalink')].find((one) => one && !one.isEmpty);
  if (layout.platform !== 'x' || !times || !ids || claims.has('post.zone')) return [];
  const clocks = claims.first('post.timeOfDay');
  const rows = times.cells.slice(0, 20).flatMap((day, row) => {
    const [clock, id] = [clocks?.cells[row], ids.cells[row]];
    return day && id ? { time: clock && !day.includes(':') ? `${day} ${clock}` : day, id } : [];
  });
  const offsets = rows.map(({ time, id }) => offsetMinutes(time, id)).filter((minutes) => minutes);
  if (offsets.length < Math.max(MIN_ROWS, 0.8 * rows.length)) return [];
  const offset = asOffset(offsets[0] as number);
  const warning = `${quote(times.written)} names no zone and was read as UTC, but the ids show local times; use --timezone=${offset}, or the zone's name if it has summer time`;
  return [{ warning, map: [] }];
}

/** Undefined unless the time is the id's own, by the clock of some zone. It may lack its seconds. */
function offsetMinutes(time: string, id: string): number | undefined {
  const written = parseWrittenTime(time);
  if (!written || written.zone !== undefined || !time.includes(':') || /[a-z]\/[A-Z]/.test(time))
    return undefined;
  const madeMs = snowflakeTimeMs(postIdOf(id)) ?? Number.NaN;
  for (const timeMs of readingsOf(time)) {
    const minutes = (timeMs - madeMs) / MINUTE_MS;
    const rounded = Math.round(minutes / STEP_MINUTES) * STEP_MINUTES;
    if (Math.abs(minutes - rounded) <= 1 && Math.abs(rounded) <= MAX_MINUTES) return rounded;
  }
  return undefined;
}

function asOffset(minutes: number): string {
  return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * MINUTE_MS).toJSON().slice(11, 16);
}
