// How the dashboard and the report write numbers, times and names. The dashboard bundles this file.
import type { UserRow } from '../analyses/report.ts';
import { DAY_MS } from '../model/time.ts';

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const MINUTE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' });
const PLATFORMS = new Map(
  Object.entries({ x: 'X', bluesky: 'Bluesky', mastodon: 'Mastodon', reddit: 'Reddit', demo: 'Demo data' }),
);
const UNITS_MS = Object.entries({ week: 7 * DAY_MS, day: DAY_MS, hour: 3_600_000, minute: 60_000 });

export function formatCount(count: number): string {
  return WHOLE.format(count);
}

export function formatScore(score: number): string {
  if (score > 0 && score < 0.0005) return '<0.001';
  return score >= 100 ? COMPACT.format(score) : score.toFixed(score >= 10 ? 1 : score >= 2 ? 2 : 3);
}

export function formatShare(share: number): string {
  return share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Times are UTC everywhere, as the API's date filters are. */
export function formatDay(time: string): string {
  return DAY.format(new Date(time));
}

export function formatMinute(time: string): string {
  return `${MINUTE.format(new Date(time))} UTC`;
}

export function nameOf(user: UserRow | null): string {
  if (!user) return 'Unknown author';
  return user.handle ? `@${user.handle}` : user.id;
}

export function platformName(platform: string): string {
  return PLATFORMS.get(platform) ?? platform;
}

export function shortUrl(url: string): string {
  return url.replace(/^https?:\/\/(?:www\.)?/i, '').replace(/\/$/, '');
}

export function shortened(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** As in "45 seconds" or "3 hours": in the largest unit that divides it, or of which it has three. */
export function formatDuration(ms: number): string {
  const [unit, unitMs] = UNITS_MS.find(
    ([, length]) => ms >= length && (ms % length === 0 || ms >= 3 * length),
  ) ?? ['second', 1000];
  return counted(Math.round(ms / unitMs), unit);
}

export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** Addresses come from the data, and only these may become links. */
export function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S/i.test(text) && URL.canParse(text);
}
