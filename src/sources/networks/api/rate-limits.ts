const MIN_WAIT_MS = 1000;
/** Every network's limit starts afresh within a quarter of an hour. */
const MAX_WAIT_MS = 16 * 60_000;
const UNSTATED_WAIT_MS = 60_000;
/** A reset above this many seconds is a Unix time; one below it counts from now. */
const UNIX_SECONDS = 1e9;

/** Whether an answer says that no call is left. */
export function isExhausted(headers: Headers): boolean {
  return Number.parseFloat(limitHeader(headers, 'remaining') ?? '') < 1;
}

/** X and Bluesky give the reset in Unix seconds, Reddit in seconds from now, and Mastodon as an ISO time. */
export function resetWaitMs(headers: Headers, nowMs: number): number {
  const reset = headers.get('retry-after') ?? limitHeader(headers, 'reset') ?? '';
  const seconds = Number(reset || Number.NaN);
  const resetMs = Number.isNaN(seconds) ? Date.parse(reset) : seconds * 1000;
  const waitMs = seconds < UNIX_SECONDS ? resetMs : resetMs - nowMs;
  return Number.isNaN(waitMs) ? UNSTATED_WAIT_MS : Math.min(Math.max(waitMs, MIN_WAIT_MS), MAX_WAIT_MS);
}

function limitHeader(headers: Headers, name: string): string | null {
  return (
    headers.get(`x-rate-limit-${name}`) ??
    headers.get(`x-ratelimit-${name}`) ??
    headers.get(`ratelimit-${name}`)
  );
}
