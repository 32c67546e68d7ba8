import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { influencers, similarHashtags, urls } from '../../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { corpusFromFiles } from '../../../src/dataset/files.ts';
import { arbitraryRecords } from '../../support/arbitrary-records.ts';
import { expectClose } from '../../support/close-to.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { arbitraryOptions, RAIN } from './arbitrary-options.ts';
import { obviousTopics } from './obvious.ts';

const CROWD = {
  type: 'post',
  id: 'crowd',
  lang: 'de',
  hashtags: Array.from({ length: 700 }, (_, n) => `tag${n}`),
};
const topics = { influencers, similarHashtags, urls };

test.each(Object.keys(arbitraryOptions))('%s equals the formula written out', (name) => {
  let rowsCompared = 0;
  fc.assert(
    fc.property(arbitraryRecords(), arbitraryOptions[name], (records, input) => {
      // Among many other hashtags, the few that are compared take the loop for rare ones.
      const corpus = corpusFromRecords([RAIN, ...records, ...(records.length % 2 ? [CROWD] : [])]);
      const { results, options } = topics[name](corpus, input);
      const expected = obviousTopics(corpus, options)[name]();
      const fields = Object.keys(expected[0] ?? {});
      expectClose(
        results.map((row) => Object.fromEntries(fields.map((field) => [field, row[field]]))),
        expected,
      );
      rowsCompared += expected.length;
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(rowsCompared).toBeGreaterThan(100);
});

describe('on a corpus worked by hand', () => {
  const corpus = corpusFromRecords([
    { type: 'user', id: '1', handle: 'ada', followers: 9 },
    { type: 'user', id: '2', handle: 'bo', followers: 99 },
    {
      type: 'post',
      id: '10',
      authorId: '1',
      text: '#Rain #wind https://example.org/a',
      likes: 6,
      reposts: 1,
    },
    {
      type: 'post',
      id: '11',
      authorId: '2',
      text: '#rain https://example.org/a https://example.org/b',
      likes: 2,
      reposts: 1,
    },
    { type: 'post', id: '12', authorId: '2', text: '#sun' },
    ...['20', '21', '22'].map((id) => ({ type: 'post', id, authorId: '3', repostOf: '10', reposts: 500 })),
  ]);

  test('a score is made of shares, in which stored reposts count and reposters do not', () => {
    const { results, warnings } = influencers(corpus, { tag: '#RAIN' });
    expect(results.map(({ handle }) => handle)).toEqual(['ada', 'bo']);
    expectClose(results[0].parts, { reposts: 0.4 * (3 / 4), likes: 0.4 * (6 / 8), followers: 0.2 / 3 });
    expect(results[0].topPosts).toMatchObject([{ id: '10', likes: 6, reposts: 3 }]);
    expect(warnings).toEqual([expect.stringContaining('minSharedUsers=2')]);
  });

  test('a topic given by hand halves in weight, and ranks a post once', () => {
    const { results, topic } = urls(corpus, {
      tag: 'rain',
      hashtags: ['#Wind', 'sun', 'rain'],
      exclude: ['sun'],
    });
    expectClose(
      topic.map(({ hashtag, weight }) => [hashtag, weight]),
      [
        ['rain', 2 / 3],
        ['wind', 1 / 3],
      ],
    );
    expect(results).toMatchObject([
      { url: 'https://example.org/a', score: 3, posts: 2, likes: 8, reposts: 4 },
      { url: 'https://example.org/b', score: 1.5 },
    ]);
  });

  test('without a hashtag, every hashtag gets its neighbours', () => {
    const options = { minSharedUsers: 1, evidence: 0 };
    const one = (tag) =>
      similarHashtags(corpus, { tag, ...options }).results.map((row) => [tag, row.hashtag, row.score]);
    const all = similarHashtags(corpus, options).results.map((row) => [
      row.forHashtag,
      row.hashtag,
      row.score,
    ]);
    expect(all).toEqual(['rain', 'sun', 'wind'].flatMap(one));
    expect(all).toHaveLength(4);
  });

  test('filters that leave nothing say so', () => {
    expect(influencers(corpus, { tag: 'rain', platform: 'reddit' })).toMatchObject({
      results: [],
      warnings: [expect.stringMatching(/passes the filters/)],
    });
  });

  test.each([
    [{ limt: 3 }, /Unknown option: limt/],
    [{ weights: [1, 1] }, /weights/],
    [{ since: '2024-02-30' }, /since: expected a date/],
  ])('%o is refused', (options, message) => {
    expect(() => influencers(corpus, { tag: 'rain', ...options })).toThrow(message);
  });
});

describeRealData('conference tweets', () => {
  test('put the R community’s hashtags next to #rstats', async () => {
    const { results } = similarHashtags(await corpusFromFiles([realData('conferences')]), {
      tag: 'rstats',
      limit: 4,
    });
    expect(results.map(({ hashtag }) => hashtag)).toEqual(['tidytuesday', 'dataviz', 'r4ds', 'tidyverse']);
  });
});
