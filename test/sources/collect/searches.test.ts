import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchesPost } from '../../../src/model/query/match.ts';
import { parseQuery } from '../../../src/model/query/parse.ts';
import { searchesFor, textsOf } from '../../../src/sources/collect/searches.ts';

it('never asks a network for less than the query matches', () => {
  const { query } = fc.letrec((tie) => ({
    query: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', 'ab', 'a*', '"a b"', 'b-a*'),
      fc
        .tuple(tie('query'), fc.constantFrom(' ', ' OR ', ' -'), tie('query'))
        .map(([a, join, b]) => `(${a}${join}(${b}))`),
    ),
  }));
  const words = fc.array(fc.constantFrom('a', 'b', 'ab', 'c'), { maxLength: 4 });
  const property = fc.property(query, words, (typed, written) => {
    const [parsed, post] = [parseQuery(typed), { text: written.join(' ') }];
    fc.pre(matchesPost(parsed, post));
    return searchesFor(parsed).some((search) => search.every((term) => matchesPost(term, post)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('makes one search of each alternative', () => {
  const searches = searchesFor(parseQuery('(rain OR "wet snow") today -sun'));
  expect(searches.map(textsOf)).toEqual([
    ['rain', 'today'],
    ['"wet snow"', 'today'],
  ]);
});
