import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../../../seed/generate.ts';
import { evaluateTopics, influencers } from '../../../src/analyses/topics/index.ts';
import { fitWeights, lossOf, predictShares } from '../../../src/analyses/topics/learning/choice-model.ts';
import { candidatesOf } from '../../../src/analyses/topics/learning/features.ts';
import { usageOf } from '../../../src/analyses/topics/usage.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { expectClose } from '../../support/close-to.ts';

const demo = corpusFromRecords(generate());
const post = (id, authorId, fields) => ({
  type: 'post',
  id: `${id}`,
  authorId: `${authorId}`,
  hashtags: ['a'],
  ...fields,
});
const scores = (records, method) =>
  influencers(corpusFromRecords(records), { tag: 'a', method }).results.map(({ id, score }) => [id, score]);

test.each(['topic', 'pagerank', 'followers', 'account', 'learned'])(
  'the parts of a %s score add up to it',
  (method) => {
    const { results } = influencers(demo, { tag: 'heatpumps', method });
    expect(results).toHaveLength(10);
    for (const { score, parts } of results)
      expectClose(
        Object.values(parts).reduce((sum, part) => sum + part),
        score,
      );
  },
);

describe('pagerank', () => {
  test('is empty when nobody addresses anyone else', () => {
    expect(scores([post(1, 1, { mentions: ['1'] }), post(2, 2)], 'pagerank')).toEqual([]);
  });

  test('counts a repost for its original’s author', () => {
    const records = [post(1, 1), { type: 'post', id: '2', authorId: '2', repostOf: '1' }];
    expectClose(scores(records, 'pagerank'), [
      ['1', 1.85 / 2.85],
      ['2', 1 / 2.85],
    ]);
  });

  test('converges on 200,000 users', () => {
    const fans = 199_999;
    const records = Array.from({ length: fans }, (_, fan) => post(fan, fan, { mentions: ['star'] }));
    // In a star whose centre points nowhere, the centre gets 1 + 0.85 × fans times what a fan gets.
    expectClose(scores(records, 'pagerank')[0], ['star', (1 + 0.85 * fans) / (1 + 1.85 * fans)]);
  });
});

test('account multiplies posts a day by the size and the ratio of followers', () => {
  const dated = (day) => post(day, 1, { createdAt: new Date(day * 86_400_000).toISOString() });
  const records = [{ type: 'user', id: '1', followers: 990, following: 10 }, ...[1, 2, 7].map(dated)];
  expectClose(scores(records, 'account'), [['1', (3 / 6) * 2 * 2]]);
});

describe('learned', () => {
  test('fits on a corpus that is large enough, and says when it cannot', () => {
    expect(influencers(demo, { tag: 'heatpumps', method: 'learned' }).warnings).toEqual([]);
    const small = corpusFromRecords([post(1, 1, { likes: 9 }), post(2, 1, { likes: 9 }), post(3, 2)]);
    const { results, warnings } = influencers(small, { tag: 'a', method: 'learned' });
    expect(results.map(({ id }) => id)).toEqual(['1', '2']);
    expect(warnings.join()).toContain('shipped weights');
  });

  test('sees nothing from the cut on', () => {
    const cutMs = Date.UTC(2024, 4, 3);
    const past = corpusFromRecords(
      [...generate()].filter(({ createdAt }) => !(Date.parse(createdAt) >= cutMs)),
    );
    // A post's own counts are known in full; only the stored reposts that may raise them lie in the future.
    const activity = (corpus, cut) =>
      candidatesOf(usageOf(corpus, {}), 0, cut).features.filter((_, at) => at % 6 < 3);
    expect(activity(demo, cutMs)).toEqual(activity(past));
    expect(activity(demo, cutMs)).not.toEqual(activity(demo));
  });

  test('recovers the weights that made the gains, and no step from them is better', () => {
    const number = fc.integer({ min: -20, max: 20 }).map((tenths) => tenths / 10);
    const features = Float64Array.of(0, 0, 1, 0, 0, 1, 2, 1);
    fc.assert(
      fc.property(number, number, (...truth) => {
        const examples = [{ features, gains: predictShares(features, truth).map((share) => 3 * share) }];
        expect(fitWeights(examples, 2, 1e-9)).toEqual(truth.map((weight) => expect.closeTo(weight, 3)));
        const [a, b] = fitWeights(examples, 2, 1);
        const nearby = [
          [a + 0.01, b],
          [a - 0.01, b],
          [a, b + 0.01],
          [a, b - 0.01],
        ];
        for (const other of nearby)
          expect(lossOf(examples, other, 1)).toBeGreaterThan(lossOf(examples, [a, b], 1));
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe('evaluate', () => {
  test('scores a ranking from the first half against the second', () => {
    const at = (hour, author, likes) =>
      post(hour, author, { likes, createdAt: new Date(hour * 3_600_000).toISOString() });
    const corpus = corpusFromRecords([
      at(1, 1, 0),
      at(2, 1, 0),
      at(3, 2, 9),
      at(4, 1, 1),
      at(5, 2, 4),
      at(6, 3, 0),
    ]);
    const { results } = evaluateTopics(corpus, { minAuthors: 1, minPosts: 1 });
    const ndcgOf = (name) => results.find(({ method }) => method === name).ndcg;
    expect(ndcgOf('no-neighbours')).toBe(1);
    expectClose(ndcgOf('post-count'), (1 + 4 / Math.log2(3)) / (4 + 1 / Math.log2(3)));
  });

  test('says when no hashtag is busy enough', () => {
    expect(evaluateTopics(corpusFromRecords([post(1, 1)]))).toMatchObject({
      results: [],
      warnings: [expect.stringMatching(/20 authors/)],
    });
  });
});
