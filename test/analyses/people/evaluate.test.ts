import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holdOut } from '../../../src/analyses/people/evaluate.ts';
import { evaluateRecommend } from '../../../src/analyses/people/index.ts';
import { arbitraryMatrix, checkerboard, corpusOf, denseRow, mentioning } from './corpora.ts';

describe('evaluate recommend', () => {
  it('hides one account of each user who mentions two or more, and nothing else', () => {
    const property = fc.property(arbitraryMatrix(10), fc.nat(), (ratings, seed) => {
      const { training, users, hidden } = holdOut(ratings, seed);
      for (let user = 0; user < 10; user++) {
        const row = denseRow(ratings, user, 10);
        expect(users.includes(user)).toBe(row.filter(Boolean).length >= 2);
        if (users.includes(user)) expect(row.splice(hidden[users.indexOf(user)], 1, 0)[0]).toBeGreaterThan(0);
        expect(denseRow(training, user, 10)).toEqual(row);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('finds that ALS knows the camps of a checkerboard and popularity does not', async () => {
    const [als, popularity] = (await evaluateRecommend(checkerboard(40))).results;
    expect(als).toMatchObject({ method: 'als', recall: 1, users: 40 });
    expect(popularity.recall).toBeLessThan(0.4);
  });

  it('discounts a hit by its place', async () => {
    // Whichever of a and b is hidden from ada, it comes second to c.
    const corpus = corpusOf(mentioning({ ada: ['a', 'b'], bo: ['a'], cy: ['b'], di: ['c', 'c'] }));
    const popularityAt = async (limit) => (await evaluateRecommend(corpus, { limit })).results[1];
    expect(await popularityAt(5)).toEqual({
      method: 'popularity',
      recall: 1,
      ndcg: 1 / Math.log2(3),
      users: 1,
    });
    expect(await popularityAt(1)).toMatchObject({ recall: 0, ndcg: 0 });
  });

  it('warns when there is nothing to hold out', async () => {
    const report = await evaluateRecommend(corpusOf(mentioning({ ada: ['bo'] })));
    expect(report).toMatchObject({ results: [], warnings: [expect.stringMatching(/none to hold out/)] });
  });
});
