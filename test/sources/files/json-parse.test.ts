import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson, quoteLongIntegers } from '../../../src/sources/files/json/parse.ts';

const LONG = '12345678901234567890';
const NUMBERS = [
  LONG,
  `-${LONG}`,
  `${LONG}.5`,
  `0.${LONG}`,
  `${LONG}e2`,
  '1783175888085434',
  '9007199254740993',
  '7',
];
const string = fc
  .string({ unit: fc.constantFrom('a', '"', '\\', ':', ',', '[', ' ', '\n', LONG), maxLength: 5 })
  .map((text) => JSON.stringify(text));
const space = fc.constantFrom('', '', ' ', '\n  ');
const { container } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...NUMBERS), string, tie('container')),
  container: fc.oneof(
    fc
      .array(fc.tuple(space, tie('value')), { maxLength: 3 })
      .map((items) => `[${items.map((item) => item.join(''))}]`),
    fc
      .array(fc.tuple(fc.oneof(fc.constant('"id"'), string), space, tie('value')), { maxLength: 3 })
      .map((pairs) => `{${pairs.map(([name, gap, value]) => `${name}:${gap}${value}`)}}`),
  ),
}));

test('looking only at long numbers gives what a walk through all of the text gives', () => {
  fc.assert(
    fc.property(
      container,
      (json) => void expect(parseJson(json)).toEqual(JSON.parse(quoteLongIntegers(json))),
    ),
    { seed: 18, numRuns: 3000 },
  );
});

test('a long integer stays exact, and one inside a text is left as it is', () => {
  const texts = { opening: `:${LONG}`, inner: `{"id":${LONG}}` };
  expect(parseJson(`{"id": ${LONG},"us":1783175888085434}`)).toEqual({ id: LONG, us: 1783175888085434 });
  expect(parseJson(`[${LONG},${JSON.stringify(texts)}]`)).toEqual([LONG, texts]);
});

test('nesting is limited by depth, not by the number of brackets', () => {
  expect(parseJson(`[${'{},'.repeat(2000)}{}]`)).toHaveLength(2001);
  expect(parseJson(`${'['.repeat(1000)}1${']'.repeat(1000)}`)).toHaveLength(1);
  expect(() => parseJson(`${'[{"a":'.repeat(501)}1${'}]'.repeat(501)}`)).toThrow('nested more than 1000');
});
