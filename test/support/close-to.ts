import { expect } from 'vitest';

/** Equal as JSON, with numbers allowed to differ by rounding error. */
export function expectClose(actual, expected) {
  const loosely = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 9) : value);
  expect(JSON.parse(JSON.stringify(actual))).toEqual(JSON.parse(JSON.stringify(expected), loosely));
}
