import fc from 'fast-check';
import { expect, test } from 'vitest';
import { time } from '../../src/store/bulk/cells.ts';

test('a time is written as `toISOString` writes it, but for a fraction of zero', () => {
  const near = fc.integer({ min: -2e8, max: 2e8 });
  const times = fc.oneof(
    near,
    near.map((ms) => 1.7e12 + ms * 1000),
    fc.integer({ min: -6e13, max: 3e14 }),
  );
  fc.assert(
    fc.property(times, (timeMs) => {
      expect(time(timeMs)).toBe(new Date(timeMs).toISOString().replace('.000Z', 'Z'));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
