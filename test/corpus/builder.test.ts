import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summary } from '../../src/analyses/overview/index.ts';
import { corpusFromFacts, corpusFromRecords } from '../../src/corpus/builder.ts';
import { corpusFacts } from '../../src/corpus/to-facts.ts';
import { Presence } from '../../src/model/facts.ts';
import { mergePosts } from '../../src/model/merge.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { arbitraryRecords } from '../support/arbitrary-records.ts';

const RUNS = { seed: 1, numRuns: 60 };
const factsOf = (records, type) =>
  [...corpusFacts(corpusFromRecords(records))].flat().filter((fact) => fact.type === type);

test('neither order nor repeats change the corpus', () => {
  fc.assert(
    fc.property(arbitraryRecords({ deletes: true }), (records) => {
      expect(corpusFromRecords([...records.toReversed(), ...records])).toEqual(corpusFromRecords(records));
    }),
    RUNS,
  );
});

test('posts combine as mergePosts combines them', () => {
  const comparable = (fact) => ({
    ...fact,
    hashtags: fact.hashtags.map((tag) => tag.toLowerCase()).sort(),
    urls: fact.urls.toSorted(),
    mentions: fact.mentions.toSorted(),
  });
  fc.assert(
    fc.property(arbitraryRecords({ handles: false }), (records) => {
      const merged = new Map();
      for (const fact of toFacts(records).filter(({ type }) => type === 'post')) {
        merged.set(fact.key, mergePosts(merged.get(fact.key) ?? fact, fact));
      }
      const built = factsOf(records, 'post').filter(({ presence }) => presence !== Presence.placeholder);
      expect(built.map(comparable)).toEqual(
        [...merged.keys()].sort().map((key) => comparable(merged.get(key))),
      );
    }),
    RUNS,
  );
});

test('a corpus can be built again from its own facts', async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryRecords(), async (records) => {
      const corpus = corpusFromRecords(records);
      const again = await corpusFromFacts(corpusFacts(corpus));
      expect([...corpusFacts(again)]).toEqual([...corpusFacts(corpus)]);
    }),
    RUNS,
  );
});

test('a user known only by handle joins the user who has it', () => {
  const records = [
    { type: 'user', id: '@ADA', followers: 50 },
    { type: 'post', id: '10', authorId: '@Ada', text: 'hello @bob' },
    { type: 'user', id: '1', handle: 'ada', followers: 10 },
  ];
  expect(factsOf(records, 'user')).toMatchObject([
    { key: 'x:1', handle: 'ada', followers: 50 },
    { key: 'x:@bob', handle: 'bob' },
  ]);
  expect(factsOf(records, 'post')[0].author).toBe('x:1');
});

test('a hashtag shows its most used spelling', () => {
  const records = ['RAIN', 'Rain', 'Rain', 'rain'].map((tag, id) => ({
    type: 'post',
    id: `${id}`,
    hashtags: [tag],
  }));
  expect(factsOf(records, 'post').flatMap(({ hashtags }) => hashtags)).toEqual(Array(4).fill('Rain'));
});

describe('a delete', () => {
  const thread = [
    { type: 'post', id: '10', authorId: '1', text: '#gone https://example.org/gone' },
    { type: 'post', id: '11', authorId: '2', replyTo: '10', mentions: ['1'] },
    { type: 'post', id: '12', authorId: '2', repostOf: '10' },
    { type: 'follow', followerId: '2', followeeId: '1', id: 'f' },
  ];
  const totalsAfter = (deleted) =>
    summary(corpusFromRecords([{ type: 'delete', ...deleted }, ...thread])).totals;

  test('of a post takes its reposts and leaves a placeholder for its replies', () => {
    expect(totalsAfter({ id: '10' })).toMatchObject({ posts: 1, reposts: 0, hashtags: 0, urls: 0, users: 2 });
    const [parent] = factsOf([...thread, { type: 'delete', id: '10' }], 'post');
    expect(parent).toMatchObject({
      key: 'x:10',
      presence: Presence.placeholder,
      text: undefined,
      author: undefined,
    });
  });

  test('of a user takes their posts and follows', () => {
    expect(totalsAfter({ id: '1', target: 'user' })).toMatchObject({ posts: 1, users: 1, follows: 0 });
  });

  test('of a follow undoes it', () => {
    expect(totalsAfter({ id: 'f', target: 'follow' })).toMatchObject({ posts: 3, follows: 0 });
  });
});
