import { describe, expect, test } from 'vitest';
import { meanWithInterval } from '../../../src/analyses/stability/intervals.ts';
import { resampler } from '../../../src/analyses/stability/ranks.ts';
import { evaluateTopics, influencers, urls } from '../../../src/analyses/topics/index.ts';
import { byPageRank } from '../../../src/analyses/topics/methods/pagerank.ts';
import { topicShare } from '../../../src/analyses/topics/methods/topic-share.ts';
import { withInfluence } from '../../../src/analyses/topics/presets.ts';
import { influencersOptions, METHODS } from '../../../src/analyses/topics/schemas.ts';
import { topicOf } from '../../../src/analyses/topics/topic.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { stringAt } from '../../../src/corpus/strings.ts';
import { idOf } from '../../../src/model/keys.ts';
import { seededRandom } from '../../../src/model/random.ts';

function postsBy(authorId, count, likes, { tags = '#tea', day = 1 } = {}) {
  return Array.from({ length: count }, (_, at) => ({
    type: 'post',
    id: `${authorId}-${tags.replace(/\W/g, '')}-${day}-${at}`,
    authorId,
    text: `brewing ${tags} https://example.org/${authorId}`,
    mentions: [authorId === 'steady' ? 'quiet' : 'steady'],
    createdAt: new Date(Date.UTC(2024, 0, day, 0, at)).toISOString(),
    likes,
  }));
}

const records = [
  ...postsBy('steady', 60, 100),
  ...postsBy('lucky', 1, 900, { tags: '#tea #milk' }),
  ...postsBy('quiet', 30, 10, { tags: '#tea #milk' }),
];
const corpus = corpusFromRecords(records);
const ranges = ({ results }) => results.map((row) => [row.id ?? row.url, row.bestRank, row.worstRank]);

describe.each(['#tea', 'brewing'])('the ranks in %s', (tag) => {
  const options = { tag, stability: true, neighbours: 0 };

  test('are firm for many posts, and open for a single one', () => {
    expect(ranges(influencers(corpus, options))).toEqual([
      ['steady', 1, 1],
      ['lucky', 2, null],
      ['quiet', 2, 3],
    ]);
    expect(ranges(urls(corpus, options))).toEqual([
      ['https://example.org/lucky', 1, null],
      ['https://example.org/steady', 1, 2],
      ['https://example.org/quiet', 2, 3],
    ]);
  });

  test.each(METHODS)('by %s leave the scores as they are', (method) => {
    const plain = influencers(corpus, { ...options, method, stability: false }).results;
    const { results } = influencers(corpus, { ...options, method });
    expect(plain[0]).not.toHaveProperty('bestRank');
    expect(results).toEqual(
      plain.map((row) => expect.objectContaining({ ...row, bestRank: expect.any(Number) })),
    );
  });
});

test('equals share their ranks, and those below the limit still compete', () => {
  const level = corpusFromRecords(['a', 'b', 'c'].flatMap((author) => postsBy(author, 20, 5)));
  expect(ranges(urls(level, { tag: 'tea', stability: true, limit: 1 }))).toEqual([
    ['https://example.org/a', 1, 3],
  ]);
});

test('the seed decides the resamples', () => {
  const crowd = corpusFromRecords(
    Array.from({ length: 20 }, (_, at) => postsBy(`u${at}`, 5, 10 + at)).flat(),
  );
  const [first, again, other] = [1, 1, 2].map((seed) =>
    ranges(influencers(crowd, { tag: 'tea', stability: true, seed })),
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test.each([topicShare, byPageRank])(
  'a resample scores as a corpus of the drawn posts would, by %o',
  (method) => {
    const options = withInfluence(influencersOptions.parse({ tag: 'tea', hashtags: ['milk'] }));
    const scores = (topic) => {
      const { users, scoreOf } = method(topic, options);
      const keyOf = (user) => stringAt(topic.usage.corpus.users.keys, user);
      return Array.from(users, (user) => [keyOf(user), scoreOf(user).toFixed(9)]).sort();
    };
    const resample = resampler(topicOf(corpus, options), seededRandom(1));
    for (let round = 0; round < 5; round++) {
      const topic = resample();
      const copies = Array.from(topic.drawn, (post, at) => ({
        ...records.find(({ id }) => id === idOf(stringAt(corpus.posts.keys, post))),
        id: `copy${at}`,
      }));
      expect(copies).toHaveLength(records.length);
      expect(scores(topic)).toEqual(scores(topicOf(corpusFromRecords(copies), options)));
    }
  },
);

test('an interval is as wide as the standard error says, and absent for a few values', () => {
  const { mean, low, high } = meanWithInterval(
    Array.from({ length: 100 }, (_, at) => at % 2),
    seededRandom(1),
  );
  expect(mean).toBe(0.5);
  expect(Math.abs(low - (0.5 - 1.96 * 0.05))).toBeLessThan(0.015);
  expect(Math.abs(high - (0.5 + 1.96 * 0.05))).toBeLessThan(0.015);
  expect(meanWithInterval([0, 1, 1, 0], seededRandom(1))).toEqual({ mean: 0.5, low: null, high: null });
});

test('the best possible score is that of the users seen before the cut', () => {
  const report = evaluateTopics(
    corpusFromRecords([
      ...postsBy('regular', 3, 1),
      ...postsBy('visitor', 1, 0, { tags: '' }),
      ...postsBy('regular', 1, 10, { day: 2 }),
      ...postsBy('visitor', 1, 20, { day: 3 }),
      ...postsBy('newcomer', 1, 100, { day: 4 }),
    ]),
    { minAuthors: 1, minPosts: 1 },
  );
  const ideal = 100 + 20 / Math.log2(3) + 10 / 2;
  expect(report.ceilings).toMatchObject([
    { method: 'best-possible', ndcg: expect.closeTo((20 + 10 / Math.log2(3)) / ideal, 9), low: null },
    { method: 'best-of-own-authors', ndcg: expect.closeTo(10 / ideal, 9) },
  ]);
  expect(report.warnings.join()).toMatch(/No ranking could score above 0.22.*has no interval/);
});
