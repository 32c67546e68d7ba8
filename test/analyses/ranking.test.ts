import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ndcg, topOf } from '../../src/analyses/ranking.ts';

test('the top is the start of the sorted list, in whatever order it is offered', () => {
  const score = fc.constantFrom(0, 0.3, 0.1 + 0.2, 1, -2, 1e9, 1e9 + 1e-6);
  fc.assert(
    fc.property(
      fc.array(score, { maxLength: 400, size: 'max' }),
      fc.constantFrom(1, 3, 12, 64, 65, 90),
      (scores, limit) => {
        const rounded = (index) => Number(scores[index].toFixed(12));
        const sorted = [...scores.keys()].sort((a, b) => rounded(b) - rounded(a) || a - b);
        const top = topOf([...scores.keys()].reverse(), limit, (index) => scores[index]);
        expect(top.map(({ index }) => index)).toEqual(sorted.slice(0, limit));
      },
    ),
    { seed: 1 },
  );
});

test('NDCG compares with the best order of all gains', () => {
  expect(ndcg([1, 3], [3, 1, 2], 2)).toBeCloseTo((1 + 3 / Math.log2(3)) / (3 + 2 / Math.log2(3)), 12);
  expect(ndcg([], [], 10)).toBe(0);
});
