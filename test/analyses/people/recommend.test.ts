import { describe, expect, it, vi } from 'vitest';
import { recommend } from '../../../src/analyses/people/index.ts';
import { ratingsOf } from '../../../src/analyses/people/ratings.ts';
import { checkerboard, corpusOf, denseRow, ids, mentioning } from './corpora.ts';

const fans = {
  ada: [...'ab'],
  bo: [...'abcd'],
  cy: [...'abcd'],
  di: [...'abc'],
  eve: [...'abe'],
  fay: [...'ab'],
};
const corpus = corpusOf([...mentioning(fans), { authorId: 'quiet', text: 'hello' }]);

describe('ratings', () => {
  it("count mentions, and a repost as one mention of its author, but never one's own", () => {
    const small = corpusOf([
      { id: 'p', authorId: 'b', mentions: ['c', 'b'] },
      { authorId: 'a', mentions: ['a', 'b', 'b'] },
      { authorId: 'a', repostOf: 'p', text: 'RT @b: hello @c', mentions: ['b', 'c'] },
      { authorId: 'b', repostOf: 'p' },
      { authorId: 'c', repostOf: 'unknown' },
    ]);
    expect([0, 1, 2].map((user) => denseRow(ratingsOf(small, {}), user, 3))).toEqual([
      [0, 2, 0],
      [0, 0, 1],
      [0, 0, 0],
    ]);
  });
});

describe('recommend', () => {
  it('gives the third and fourth best when the best two are known', async () => {
    const { results } = await recommend(corpus, { user: 'ada', limit: 4, includeKnown: true });
    expect(results.map(({ reason }) => reason)).toEqual(['known', 'known', 'related', 'related']);
    const unknown = await recommend(corpus, { user: 'ada', limit: 2 });
    expect(unknown.results).toEqual(results.slice(2));
    expect(ids(unknown)).toEqual(['c', 'd']);
  });

  it('does not pad a short list', async () => {
    expect(ids(await recommend(corpus, { user: 'bo' }))).toEqual(['e']);
    const pair = corpusOf(mentioning({ ada: ['bo'], bo: ['ada'] }));
    expect(await recommend(pair, { user: 'ada' })).toMatchObject({
      results: [],
      warnings: [expect.stringMatching(/left/)],
    });
  });

  it('names the mentioned account that leads to each suggestion', async () => {
    const lists = { ada: ['tea', 'bike'] };
    for (let i = 0; i < 6; i++)
      Object.assign(lists, { [`t${i}`]: ['tea', 'pot'], [`b${i}`]: ['bike', 'bell'] });
    const { results } = await recommend(corpusOf(mentioning(lists)), { user: 'ada' });
    expect(Object.fromEntries(results.map(({ id, because }) => [id, because.id]))).toEqual({
      pot: 'tea',
      bell: 'bike',
    });
  });

  it('gives a user without ratings the most mentioned accounts, and says so', async () => {
    const { results, warnings } = await recommend(corpus, { user: 'quiet', limit: 3 });
    expect(results).toMatchObject(
      Object.entries({ a: 6, b: 6, c: 3 }).map(([id, score]) => ({
        id,
        score,
        reason: 'popular',
        because: null,
      })),
    );
    expect(warnings).toEqual([expect.stringMatching(/mentioned nobody/)]);
    expect(ids(await recommend(corpus, { user: 'a', limit: 2 }))).toEqual(['b', 'c']);
  });

  it("does the same when nothing links a user's mentions to other accounts", async () => {
    const apart = corpusOf(mentioning({ ...fans, hermit: ['cave'] }));
    const { results, warnings } = await recommend(apart, { user: 'hermit', limit: 1, iterations: 50 });
    expect(results).toMatchObject([{ id: 'a', reason: 'popular' }]);
    expect(warnings).toEqual([expect.stringMatching(/point to no other account/)]);
  });

  it('gives everyone what each would get alone', async () => {
    const { results } = await recommend(corpus, { limit: 2 });
    for (const user of [...Object.keys(fans), ...'abcde', 'quiet']) {
      const alone = (await recommend(corpus, { user, limit: 2 })).results;
      expect(results.filter(({ forId }) => forId === user)).toEqual(
        alone.map((row) => ({ forId: user, forHandle: null, ...row })),
      );
    }
  });

  it("keeps to the user's platform", async () => {
    const elsewhere = mentioning({ sky: ['k'], cloud: ['k', 'l'] }).map((post) => ({
      ...post,
      platform: 'bluesky',
    }));
    const mixed = corpusOf([...mentioning(fans), ...elsewhere]);
    expect(ids(await recommend(mixed, { user: 'sky' }))).toEqual(['l']);
    expect(ids(await recommend(mixed, { user: 'k' }))).toEqual(['l']);
    const { results } = await recommend(mixed, { platform: 'bluesky' });
    expect(new Set(results.map(({ forId }) => forId))).toEqual(new Set(['sky', 'k', 'l']));
  });

  it('reports the preset, under the options that were given', async () => {
    const { options } = await recommend(corpus, { preset: 'spark', rank: 3 });
    expect(options).toMatchObject({ rank: 3, iterations: 20, regularisation: 0.01, alpha: 1, limit: 5 });
  });

  it('warns when nobody mentions anybody', async () => {
    const report = await recommend(corpusOf([{ authorId: 'ada' }]));
    expect(report).toMatchObject({ results: [], warnings: [expect.stringMatching(/No post mentions/)] });
  });

  it('refuses more rows than it can hold', async () => {
    const crowd = corpusOf(Array.from({ length: 2300 }, (_, i) => ({ authorId: `u${i}` })));
    await expect(recommend(crowd, { limit: 2300 })).rejects.toThrow(/Lower `limit`, or name a user/);
  });
});

describe('a model', () => {
  it('is trained once for a corpus and settings, with progress', async () => {
    const board = checkerboard(8);
    const onProgress = vi.fn();
    const run = (options) => recommend(board, { iterations: 2, ...options }, { onProgress });
    await Promise.all([run({ user: 'u0' }), run({ user: 'u1', limit: 1 })]);
    await run({ includeKnown: true });
    const training = () =>
      onProgress.mock.calls.filter(([task]) => task === 'Training ALS').map(([, done]) => done);
    expect(training()).toEqual([0.5, 1]);
    await run({ seed: 2 });
    expect(training()).toEqual([0.5, 1, 0.5, 1]);
  });

  it('is trained again for those who waited on one that was cancelled', async () => {
    const board = checkerboard(8);
    const controller = new AbortController();
    const cancelled = recommend(
      board,
      { user: 'u0' },
      { signal: controller.signal, onProgress: () => controller.abort() },
    );
    const waiting = recommend(board, { user: 'u0', limit: 1 });
    await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
    expect(ids(await waiting)).toEqual(['a0']);
  });
});
