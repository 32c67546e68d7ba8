import { expect, it } from 'vitest';
import { evaluateRecommend, similarUsers } from '../../../src/analyses/people/index.ts';
import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { describeRealData, realData } from '../../support/real-data.ts';

function load(folder) {
  return corpusFromFacts(readFiles([realData(folder)]).facts);
}

describeRealData('people in real posts', () => {
  it('finds the known neighbours in 10,000 tweets', async () => {
    const corpus = await load('interests');
    async function best(user, method) {
      const { results } = await similarUsers(corpus, { user, method, limit: 10_000 });
      const top = results[0].score;
      return [top, results.filter(({ score }) => top - score < 1e-9).length];
    }
    expect(await best('9223062', 'tfidf')).toEqual([expect.closeTo(1, 9), 1986]);
    expect(await best('202170318', 'counts')).toEqual([expect.closeTo(0.6324555, 7), 27]);
  });

  it('recalls three times as many conference mentions as popularity', async () => {
    const [als, popularity] = (await evaluateRecommend(await load('conferences'))).results;
    expect(als.recall).toBeGreaterThanOrEqual(3 * popularity.recall);
  });
});
