import fc from 'fast-check';
import { expect, it } from 'vitest';
import { piecesOf } from '../../src/web/lib/text-pieces.ts';

const special = (text, entities) =>
  piecesOf(text, entities).flatMap(({ kind, text }) => (kind === 'text' ? [] : `${kind} ${text}`));

it.each([
  ['See https://example.org/a?b=1#c, then #Café.', ['url https://example.org/a?b=1#c', 'hashtag #Café']],
  ['(HTTP://example.org)', ['url HTTP://example.org']],
  ['javascript:alert(1) data:text/html,x ftp://example.org http://[', []],
  ['C# and #1 and &#x27; but #2024年', ['hashtag #2024年']],
])('finds the links of %j', (text, expected) => {
  expect(special(text)).toEqual(expected);
});

it('marks an entity, unless it lies in a link', () => {
  const entities = [
    { start: 3, end: 7, type: 'place' },
    { start: 9, end: 13, type: 'place' },
  ];
  expect(special('😀 Oslo #Oslo', entities)).toEqual(['entity Oslo', 'hashtag #Oslo']);
});

it('never loses or repeats any text', () => {
  const text = fc.string({ unit: fc.constantFrom('#', 'a', ' ', 'http://', '.', '😀', '<') });
  const entity = fc
    .tuple(fc.nat(20), fc.nat(6))
    .map(([start, length]) => ({ start, end: start + length, type: '' }));
  const joinsUp = fc.property(text, fc.array(entity), (whole, entities) => {
    expect(
      piecesOf(whole, entities)
        .map((piece) => piece.text)
        .join(''),
    ).toBe(whole);
  });
  fc.assert(joinsUp, { seed: 1 });
});
