import { DAY_MS } from '../../../model/time.ts';

export { DAY_MS };

const MINUTE_MS = 60_000;

/** Hours east of UTC. Abbreviations with several meanings, such as IST and CST, are left to `--timezone`. */
const ABBREVIATIONS = new Map(
  Object.entries({
    0: 'Z UTC UT GMT WET',
    1: 'CET WEST BST WAT',
    2: 'CEST EET SAST CAT',
    3: 'EEST MSK EAT TRT',
    5: 'PKT',
    7: 'WIB ICT',
    8: 'AWST SGT HKT',
    9: 'JST KST',
    9.5: 'ACST',
    10: 'AEST',
    10.5: 'ACDT',
    11: 'AEDT',
    12: 'NZST',
    13: 'NZDT',
    '-3': 'BRT ART ADT',
    '-4': 'EDT',
    '-5': 'EST CDT',
    '-6': 'MDT',
    '-7': 'MST PDT',
    '-8': 'PST AKDT',
    '-9': 'AKST',
    '-10': 'HST',
  }).flatMap(([hours, names]) => names.split(' ').map((name) => [name, Number(hours)] as const)),
);

/** The offset of `+02:00`, `GMT-5` or `EEST`; undefined for any other zone. */
export function fixedOffsetMs(zone: string): number | undefined {
  const numeric = /^(?:UTC|GMT)?\s?([+-])(\d\d?):?(\d\d)?$/i.exec(zone);
  if (numeric)
    return Number(`${numeric[1]}1`) * (Number(numeric[2]) * 60 + Number(numeric[3] ?? 0)) * MINUTE_MS;
  const hours = ABBREVIATIONS.get(zone.toUpperCase());
  return hours === undefined ? undefined : hours * 60 * MINUTE_MS;
}

/** Turns the reading of a clock in the zone, given as if it were UTC, into the instant. */
export function clockIn(timeZone: string): (clockMs: number) => number {
  const fixedMs = /^[+-]/.test(timeZone) ? fixedOffsetMs(timeZone) : undefined;
  if (fixedMs !== undefined) return (clockMs) => clockMs - fixedMs;
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  function offsetMs(timeMs: number): number {
    return fixedOffsetMs(/GMT[+-]\d\d:\d\d/.exec(format.format(timeMs))?.[0] ?? 'Z') ?? 0;
  }
  return (clockMs) => {
    // When clocks change, a repeated hour is read as its first pass.
    const earlier = clockMs - offsetMs(clockMs - DAY_MS);
    return clockMs - offsetMs(earlier) === earlier ? earlier : clockMs - offsetMs(clockMs + DAY_MS);
  };
}
