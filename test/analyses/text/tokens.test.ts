import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenise } from '../../../src/analyses/text/tokens.ts';

test.each([
  ["I don’t know O'Brien's dog", ['i', 'do', "n't", 'know', "o'brien", "'s", 'dog']],
  ['Soooo good!!!! :-) &amp; <3', ['soo', 'good', '!!', ':-)', '&', '<3']],
  ['@ada.bsky.social @bo@example.org u/cyd_1 hi', ['@user', '@user', '@user', 'hi']],
  ['see https://example.org/a?b=1 #Rain,', ['see', 'http://', '#rain', ',']],
  ['AT&T pays 1,000.50 in the U.S.', ['at&t', 'pays', '1,000.50', 'in', 'the', 'u.s.']],
  ['❤️great👍🏽', ['❤', 'great', '👍']],
])('%s', (text, forms) => {
  expect(tokenise(text).map((token) => token.form)).toEqual(forms);
});

test('tokens are slices of the text, in order, and miss no letter or digit', () => {
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.oneof(fc.constantFrom(..."an't@#.:) "), fc.string({ unit: 'binary', maxLength: 1 })),
      }),
      (text) => {
        let last = 0;
        for (const token of [...tokenise(text), { text: '', start: text.length, end: text.length }]) {
          expect(token.start).toBeGreaterThanOrEqual(last);
          expect(text.slice(token.start, token.end)).toBe(token.text);
          expect(text.slice(last, token.start)).not.toMatch(/[\p{L}\p{N}]/u);
          last = token.end;
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
