import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interner } from '../../src/corpus/interner.ts';
import { findString, stringAt } from '../../src/corpus/strings.ts';

test('numbers, sorts and finds strings as a Map and the < operator do', () => {
  const ending = fc.string({
    unit: fc.constantFrom('a', 'b', '\0', 'é', '\ue000', '\ufffd', '😀', '\u{10ffff}'),
    maxLength: 4,
  });
  // Some begin alike for longer than the sort looks at once.
  const text = fc.tuple(fc.constantFrom('', '', 'x:12', 'x:1234567'), ending).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text, { maxLength: 600, size: 'max' }), (values) => {
      const interner = new Interner();
      const distinct = [...new Set(values)];
      expect(values.map((value) => interner.intern(value))).toEqual(
        values.map((value) => distinct.indexOf(value)),
      );

      const sorted = interner.take(interner.sort(Int32Array.from(distinct.keys())));
      distinct.sort();
      expect(distinct.map((_, index) => stringAt(sorted, index))).toEqual(distinct);
      expect([...distinct, 'absent'].map((value) => findString(sorted, value))).toEqual([
        ...distinct.keys(),
        -1,
      ]);
    }),
    { seed: 1, numRuns: 50 },
  );
});
