/** A wrong zone or clock is off by less than this. */
const TOLERANCE_MS = 86_400_000;

/** A post dated after this is kept and reported, but never tells what time it is. */
export function latestPlausibleMs(nowMs = Date.now()): number {
  return nowMs + TOLERANCE_MS;
}
