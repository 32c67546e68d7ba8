import { setTimeout } from 'node:timers/promises';

/** Passed to whatever waits or retries, so that it can be tested without waiting. */
export interface Clock {
  nowMs(): number;
  /** Rejects when the signal aborts. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

const MAX_TIMER_MS = 2 ** 31 - 1;

export const systemClock: Clock = {
  nowMs: () => Date.now(),
  sleep: (ms, signal) => setTimeout(Math.min(ms, MAX_TIMER_MS), undefined, { signal }),
};

/** `firstMs` after the first failure, twice that after the second, and so on up to `maxMs`. */
export function doubling(failures: number, firstMs: number, maxMs: number): number {
  return Math.min(firstMs * 2 ** (failures - 1), maxMs);
}
