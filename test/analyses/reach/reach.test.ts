import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { impact, reach } from '../../../src/analyses/reach/index.ts';
import { describeUser } from '../../../src/analyses/rows.ts';
import { corpusFromFacts, corpusFromRecords } from '../../../src/corpus/builder.ts';
import { followersOf } from '../../../src/corpus/indexes.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { followCorpus, follows, levels, randomPairs } from './support.ts';

const post = (id, authorId, rest) => ({ type: 'post', id, authorId, ...rest });
const ranking = async (corpus, options) =>
  (await reach(corpus, options)).results.map((row) => [row.id, row.reach]);

describe('reach', () => {
  it('is not inflated by cycles, self-follows or repeated edges', async () => {
    const corpus = followCorpus(['ba', 'ba', 'aa', 'ab', 'cb', 'ca', 'dc']);
    expect(await ranking(corpus)).toEqual([
      ['a', 3],
      ['b', 3],
      ['c', 1],
      ['d', 0],
    ]);
    expect((await reach(corpus, { user: 'b', hops: 1_000_000 })).results).toEqual([
      { id: 'b', platform: 'x', handle: null, reach: 3, byHop: [2, 1] },
    ]);
  });

  it('tells users apart by id and platform, never by name', async () => {
    const twins = ['1', '2'].map((id) => ({ type: 'user', id, name: 'Twin' }));
    const other = { type: 'follow', platform: 'bluesky', followerId: '1', followeeId: 'a' };
    const corpus = corpusFromRecords([...twins, ...follows(['1a', '2a']), other]);
    expect(await ranking(corpus, { limit: 1 })).toEqual([['a', 2]]);
    expect(await ranking(corpus, { platform: 'bluesky' })).toEqual([
      ['a', 1],
      ['1', 0],
    ]);
  });

  it('follows interactions, within the filters, and points to them when there are no follows', async () => {
    const corpus = corpusFromRecords([
      post('1', 'a'),
      post('2', 'b', { repostOf: '1', createdAt: '2024-01-01T00:00:00Z' }),
      post('3', 'c', { mentions: ['b', 'c'], createdAt: '2024-01-02T00:00:00Z' }),
      post('4', 'd', { quoteOf: '1', replyTo: '3', createdAt: '2024-01-03T00:00:00Z' }),
    ]);
    const options = { over: 'interactions', limit: 2 };
    expect(await ranking(corpus, options)).toEqual([
      ['a', 3],
      ['b', 2],
    ]);
    expect(await ranking(corpus, { ...options, until: '2024-01-03' })).toEqual([
      ['a', 2],
      ['b', 1],
    ]);
    expect(await reach(corpus)).toMatchObject({
      results: [],
      warnings: [expect.stringContaining('interactions')],
    });
  });

  it.each([{}, { cover: 2 }, { approximate: true }])('takes an empty corpus with %o', async (options) => {
    expect((await reach(corpusFromRecords([]), options)).results).toEqual([]);
  });

  it('says when it estimates, and how well', async () => {
    const report = await reach(followCorpus(randomPairs(300, 900, 1)), { approximate: true });
    expect(report.approximation).toMatchObject({ registers: 1024, expectedError: 0.0325, sampled: 100 });
    expect(report.warnings[0]).toContain('estimates, with a standard error of 3.3%');
  });

  it.each([
    [{ hops: 0 }, 'hops'],
    [{ user: 'a', cover: 2 }, 'takes no user'],
    [{ approximate: true, cover: 2 }, 'always exact'],
    [{ user: 'nobody' }, 'No user "nobody"'],
  ])('refuses %o', (options, message) =>
    expect(reach(followCorpus(['ab']), options)).rejects.toThrow(message),
  );

  it('counts again after an abort', async () => {
    const corpus = followCorpus(['ab']);
    await expect(reach(corpus, {}, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    expect(await ranking(corpus, { limit: 1 })).toEqual([['b', 1]]);
  });
});

describe('the best set', () => {
  function plainGreedy(corpus, size, hops) {
    const balls = Array.from({ length: corpus.users.count }, (_, user) =>
      levels(followersOf(corpus), [user], hops).flat(),
    );
    const covered = new Set();
    const rows = [];
    while (rows.length < size) {
      const gains = balls.map((ball) => ball.filter((user) => !covered.has(user)).length);
      const gain = Math.max(0, ...gains);
      if (gain === 0) break;
      const best = gains.indexOf(gain);
      for (const user of balls[best]) covered.add(user);
      rows.push({ ...describeUser(corpus, best), reach: balls[best].length, gain, covered: covered.size });
    }
    return rows;
  }

  it('is what counting everyone in each round gives', async () => {
    const cases = [fc.nat(400), fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 12 }), fc.nat()];
    const property = fc.asyncProperty(...cases, async (edges, hops, cover, seed) => {
      const corpus = followCorpus(randomPairs(100, edges, seed));
      expect((await reach(corpus, { cover, hops })).results).toEqual(plainGreedy(corpus, cover, hops));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('stops, with a warning, when nobody adds anyone', async () => {
    const report = await reach(followCorpus(['xa', 'ya', 'xb']), { cover: 3 });
    expect(report).toMatchObject({ results: [{ id: 'a' }], warnings: [expect.stringContaining('1 of 3')] });
  });
});

describe('impact', () => {
  const corpus = corpusFromRecords([
    ...follows(['ba', 'ca', 'cb', 'db', 'ed', 'ae', 'fe']),
    post('1', 'a', { reposts: 5 }),
    post('2', 'b', { repostOf: '1', createdAt: '2024-01-02T00:00:00Z' }),
  ]);

  it('counts the audiences of the author and reposters once, without those people', () => {
    expect(impact(corpus, { post: '1', hops: 3 })).toMatchObject({
      results: [{ id: '1', reach: 4, byHop: [2, 1, 1], spreaders: 2 }],
      warnings: [expect.stringContaining("1 of the post's 5 reposts")],
    });
  });

  it('takes a repost for its original, and sees only reposts within the filters', () => {
    const { results } = impact(corpus, { post: '2', until: '2024-01-01' });
    expect(results).toMatchObject([{ id: '1', byHop: [2, 1], spreaders: 1 }]);
  });
});

describeRealData('reach on real follows', () => {
  const load = (name) => corpusFromFacts(readFiles([realData(`follows/${name}`)]).facts);

  it('finds the alpha users of the tuples', async () => {
    const { results } = await reach(await load('tuples.txt'), { limit: 5 });
    expect(results.map((row) => `${row.handle} ${row.reach}`).sort()).toEqual([
      'User10 93',
      'User31 92',
      'User33 92',
      'User36 95',
      'User51 95',
    ]);
  });

  it('equals a plain search on a sample of ego-Twitter', async () => {
    const corpus = await load('ego-twitter.txt.gz');
    for (const [hops, largest] of [
      [2, 34_882],
      [3, 61_619],
    ]) {
      const { results } = await reach(corpus, { hops, limit: 100_000 });
      expect([results.length, results[0].reach]).toEqual([76_245, largest]);
      const counts = new Map(results.map((row) => [row.id, row.reach]));
      for (let user = 0; user < 76_245; user += 500) {
        expect(counts.get(describeUser(corpus, user).id)).toBe(
          levels(followersOf(corpus), [user], hops).flat().length,
        );
      }
    }
  });
});
