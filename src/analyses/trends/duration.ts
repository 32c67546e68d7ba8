import { z } from 'zod';
import { DAY_MS } from '../../model/time.ts';

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: DAY_MS, w: 604_800_000 };
const MAX_DURATION_MS = 3650 * UNIT_MS.d;

/** `90s`, `15m`, `1.5h`, `7d` or `2w` in milliseconds; NaN for anything else. */
export function durationMs(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([smhdw])$/.exec(text) ?? [];
  return Math.round(Number(amount) * UNIT_MS[unit]);
}

export const durationOption = z
  .string()
  .refine((text) => durationMs(text) >= UNIT_MS.s && durationMs(text) <= MAX_DURATION_MS, {
    error: 'expected a length of time from 1s to 3650d, such as 15m, 1h or 7d',
  });
