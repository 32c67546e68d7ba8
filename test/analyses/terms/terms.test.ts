import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { terms } from '../../../src/analyses/query/index.ts';
import { trends } from '../../../src/analyses/trends/index.ts';
import { corpusOf, post, times } from '../query/support.ts';

/** From the entropies of the 2 × 2 table, which is not how the source computes it. */
function gSquared(a, b, c, d) {
  const sum = (...cells) => cells.reduce((total, cell) => total + (cell && cell * Math.log(cell)), 0);
  return 2 * (sum(a, b, c, d, a + b + c + d) - sum(a + b, c + d, a + c, b + d));
}

const others = times(20, 'sunshine');
const found = (tag, ...records) =>
  terms(corpusOf(others, ...records), { tag })
    .results.map(({ term }) => term)
    .sort();

describe('terms', () => {
  it('scores words as counting post by post does', () => {
    const words = ['storm', 'flood', 'river', 'bridge'];
    const arbitrary = fc.array(fc.record({ has: fc.subarray(words), author: fc.nat(6) }), {
      minLength: 25,
      maxLength: 40,
    });
    fc.assert(
      fc.property(arbitrary, (all) => {
        const [inside, outside] = [true, false].map((wanted) =>
          all.filter(({ has }) => has.includes('storm') === wanted),
        );
        const expected = words.slice(1).flatMap((term) => {
          const [a, c] = [inside, outside].map((side) => side.filter(({ has }) => has.includes(term)));
          const accounts = new Set(a.map(({ author }) => author)).size;
          if (accounts < 3 || a.length * outside.length <= c.length * inside.length) return [];
          const score = gSquared(a.length, inside.length - a.length, c.length, outside.length - c.length);
          return { term, kind: 'word', posts: a.length, accounts, score: expect.closeTo(score, 8) };
        });
        const corpus = corpusOf(
          all.map(({ has, author }) => post(has.join(' and '), { authorId: `${author}` })),
        );
        const { results } = terms(corpus, { tag: 'storm' });
        expect(results).toHaveLength(expected.length);
        expect(results).toEqual(expect.arrayContaining(expected));
      }),
      { seed: 2, numRuns: 12 },
    );
  });

  it('lets a phrase or hashtag replace its word, and leaves out numbers and the query', () => {
    const records = [times(4, 'Storms in 2024: the heat pump and #Rain'), times(3, 'storm heat')];
    expect(found('storm*', ...records)).toEqual(['#rain', 'heat', 'heat pump']);
  });

  it.each([
    ['es', 'lluvia en el río y los campos son para todos', ['campos', 'río']],
    ['de', 'lluvia und die Brücke ist nicht für das Auto', ['auto', 'brücke']],
    ['ja', 'lluviaで東京の電車が止まりました', ['東京', '電車']],
    ['en', 'lluvia and the fire will die as AI is in the UK', ['ai', 'die', 'fire', 'uk']],
  ])('drops the stop words of %s, stated or not', (lang, text, expected) => {
    for (const fields of [{ lang }, {}]) {
      expect(found('lluvia', times(3, text, fields)).filter((term) => !term.includes('止'))).toEqual(
        expected,
      );
    }
  });

  it('takes the word when its hashtag is too rare to tell', () => {
    const records = [post('#lisp'), times(3, 'lisp and macros')];
    expect([found('lisp', ...records), found('#lisp', ...records)]).toEqual([['macros'], []]);
  });
});

describe('trends', () => {
  const at = (hour, fields) => ({ createdAt: `2024-05-01T${hour}:30:00Z`, ...fields });
  const quake = post('a quake in the city https://www.usgs.gov/a https://m.usgs.gov/b', at('12'));
  const records = [
    ...times(6, 'coffee in the city', at('10')),
    ...times(9, 'a quake', at('11', { authorId: 'ada' })),
    ...times(4, '', at('12', { repostOf: quake.id })),
    ...times(9, 'spam', at('12', { authorId: 'ada' })),
    quake,
  ];
  const corpus = corpusOf(records);
  const rows = (options) =>
    trends(corpus, { sample: 0, ...options }).results.map(({ term, count, accounts }) => [
      term,
      count,
      accounts,
    ]);

  it('counts terms and domains, a repost as its original', () => {
    expect(rows({ of: 'terms', limit: 2 })).toEqual([
      ['quake', 14, 6],
      ['city', 11, 11],
    ]);
    expect(rows({ of: 'terms', match: 'coffee' })).toEqual([
      ['city', 6, 6],
      ['coffee', 6, 6],
    ]);
    expect(rows({ of: 'domains' })).toEqual([['usgs.gov', 5, 5]]);
  });

  it('finds a burst of terms by G² on accounts', () => {
    const { results } = trends(corpus, { of: 'terms', by: 'burst', sample: 0 });
    expect(results).toMatchObject([
      { term: 'quake', score: expect.closeTo(gSquared(5, 1, 1, 6), 9), expected: 6 / 7 },
    ]);
    expect(results[0]).not.toHaveProperty('hashtag');
  });

  it('does not let a post of the future move the window, and reports it', () => {
    const options = { of: 'domains', by: 'burst', sample: 0 };
    const report = trends(corpusOf(records, post('x', { createdAt: '2099-01-01T00:00:00Z' })), options);
    expect(report.results).toMatchObject([{ term: 'usgs.gov' }]);
    expect(report.warnings).toEqual([expect.stringMatching(/future \(1\)/)]);
  });
});
