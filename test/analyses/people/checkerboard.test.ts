// Every model meets the same data: two camps that share nothing, and one missing cell for each user.
import { describe, expect, it } from 'vitest';
import { recommend, similarUsers } from '../../../src/analyses/people/index.ts';
import { checkerboard, ids } from './corpora.ts';

const SIZE = 24;
const corpus = checkerboard(SIZE);
const numbers = Array.from({ length: SIZE }, (_, i) => i);

const similar = ['tfidf', 'counts', 'word2vec'].flatMap((method) =>
  ['posts', 'hashtags'].map((documents) => [
    `${method} of ${documents}`,
    similarUsers,
    { method, documents },
  ]),
);
const factored = [
  ['ALS', recommend, {}],
  ['ALS at rank 2', recommend, { preset: 'spark', rank: 2 }],
];
const withKnown = [...factored, ['ALS as in Spark', recommend, { preset: 'spark' }]].map(
  ([name, run, options]) => [name, run, { ...options, includeKnown: true }],
);

describe.each([...similar, ...withKnown])('%s', (_, run, options) => {
  it("ranks the user's own camp first", async () => {
    for (const i of numbers) {
      const found = ids(await run(corpus, { ...options, user: `u${i}`, limit: SIZE / 2 - 1 }));
      expect(found.map((id) => Number(id.slice(1)) % 2)).toEqual(new Array(SIZE / 2 - 1).fill(i % 2));
    }
  });

  it('gives five by default, as the start of a longer list', async () => {
    const all = await run(corpus, { ...options, user: 'u3', limit: 1000 });
    expect((await run(corpus, { ...options, user: 'u3' })).results).toEqual(all.results.slice(0, 5));
  });

  it('lists nobody twice, never the user, and the best first', async () => {
    const report = await run(corpus, { ...options, user: 'u3', limit: 1000 });
    expect(new Set([...ids(report), 'u3']).size).toBe(report.results.length + 1);
    const scores = report.results.map(({ score }) => Number(score.toFixed(10)));
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  });

  it('gives the same answer when trained again with the same seed', async () => {
    const input = { ...options, user: 'u3', seed: 7 };
    expect(await run(checkerboard(SIZE), input)).toEqual(await run(corpus, input));
  });

  it('refuses an unknown user and an unknown option', async () => {
    await expect(run(corpus, { ...options, user: 'nobody' })).rejects.toMatchObject({ kind: 'not-found' });
    await expect(run(corpus, { ...options, user: 'u3', factors: 3 })).rejects.toMatchObject({
      kind: 'usage',
    });
  });
});

describe.each(factored)('%s', (_, run, options) => {
  it.each([6, SIZE, 60])('fills in the missing cell of each of %i users', async (size) => {
    const { results } = await run(checkerboard(size), { ...options, limit: 1 });
    const forUsers = results.filter(({ forId }) => forId.startsWith('u'));
    expect(forUsers).toHaveLength(size);
    for (const { forId, id, reason, because } of forUsers) {
      expect([id, reason]).toEqual([forId.replace('u', 'a'), 'related']);
      expect(Number(because.id.slice(1)) % 2).toBe(Number(id.slice(1)) % 2);
    }
  });
});
