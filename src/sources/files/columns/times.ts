// Tables often give a post's time more than once, and one spelling may settle what another leaves open.
import { snowflakeTimeMs } from '../../networks/snowflake.ts';
import { parseWrittenTime } from '../dates/spellings.ts';
import { TimeReader } from '../dates/time-reader.ts';
import { DAY_MS } from '../dates/zones.ts';
import { postIdOf } from '../tables/ids.ts';
import { type Claims, MAPPED } from './claims.ts';
import type { Column } from './column.ts';

const ORDERS = ['dmy', 'mdy'] as const;
const READERS = ORDERS.map((dateOrder) => new TimeReader({ dateOrder, timezone: '+00:00' }));
const KEY_DIGITS = '234567abcdefghijklmnopqrstuvwxyz';
const QUARTER_HOUR_MS = 900_000;

/** Read with the day first, and with the month first; NaN where it cannot be. */
export function readingsOf(cell: string): number[] {
  return READERS.map((reader) => Date.parse(reader.isoIfClear(cell) ?? ''));
}

function isNear(timeMs: number, id: string): boolean {
  return Math.abs(timeMs - (snowflakeTimeMs(postIdOf(id)) ?? Number.NaN)) < 1.5 * DAY_MS;
}

export function isTimeOfId(time: string, id: string): boolean {
  return readingsOf(time).some((timeMs) => isNear(timeMs, id));
}

/** X's ids hold the time at which they were made. */
export function dateOrderByIds(claims: Claims): 'dmy' | 'mdy' | undefined {
  const [times, ids] = [
    claims.first('post.createdAt'),
    claims.first('post.id') ?? claims.first('post.permalink'),
  ];
  if (!times || !ids || !parseWrittenTime(times.filled[0] ?? '')?.isOrderOpen) return undefined;
  const [dmy, mdy] = ORDERS.map((_, order) =>
    times.agreement(ids, (time, id) => isNear(readingsOf(time)[order], id)),
  );
  return Math.max(dmy, mdy) > 0.9 && dmy !== mdy ? ORDERS[Number(mdy > dmy)] : undefined;
}

/** A time of day counts for most, then a zone, then a clear order of day and month. */
function exactness({ filled: [cell = ''] }: Column): number {
  const time = parseWrittenTime(cell);
  if (!time) return Number(cell) > 1e8 ? 7 : 1 + 4 * Number(cell.includes('.'));
  return 4 * Number(cell.includes(':')) + 2 * Number(time.zone !== undefined) + Number(!time.isOrderOpen);
}

/** Whether they differ by no more than a zone, or one is only the other's day. */
export function isSameMoment(vague: string, exact: string): boolean {
  return isAt(vague, readingsOf(exact)[0]);
}

function isAt(vague: string, exactMs: number): boolean {
  return readingsOf(vague).some((vagueMs) => {
    const apartMs = Math.abs(vagueMs - exactMs);
    const isByZone = (apartMs + 60_000) % QUARTER_HOUR_MS < 120_000;
    return apartMs < 1.5 * DAY_MS && (isByZone || vagueMs % DAY_MS === 0);
  });
}

/** Smaller ids may be Mastodon's, which count from another moment. */
export function isLongAfterId(time: string, cell: string): boolean {
  const id = postIdOf(cell);
  const madeMs = Number(id) > 2e17 ? snowflakeTimeMs(id) : undefined;
  return madeMs !== undefined && readingsOf(time).every((timeMs) => timeMs - madeMs > 1.5 * DAY_MS);
}

/** X's and Mastodon's ids, and Bluesky's record keys, each start with the time at which they were made. */
export function isMomentOfId(time: string, cell: string): boolean {
  const id = postIdOf(cell);
  if (/^\d{17,19}$/.test(id))
    return isAt(time, snowflakeTimeMs(id) as number) || isAt(time, Number(BigInt(id) >> 16n));
  const [, key] = /(?:^|\/)([2-7a-z]{11})[2-7a-z]{2}$/.exec(id) ?? [];
  if (!key) return false;
  return isAt(time, [...key].reduce((micros, digit) => micros * 32 + KEY_DIGITS.indexOf(digit), 0) / 1000);
}

export function preferExactTime(claims: Claims): void {
  if (!claims.has('post.createdAt'))
    for (const claim of claims.in('post.indexedAt')) claims.move(claim, 'post.createdAt');
  for (const claim of claims.in('post.createdAt').slice(1)) {
    const [first] = claims.in('post.createdAt');
    if (first.score === MAPPED || exactness(claim.column) <= exactness(first.column)) continue;
    if (first.column.agreement(claim.column, isSameMoment) > 0.9)
      claims.grant({ ...claim, reason: 'its name, and it holds the most exact times' }, true);
  }
  if (claims.in('post.createdAt').some(({ column }) => exactness(column) < 4)) return;
  for (const { column } of claims.in('post.timeOfDay')) claims.refuse(column, 'it adds to no date');
}
