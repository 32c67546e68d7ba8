import { expect, test } from 'vitest';
import { searchUsers, userProfile } from '../../src/analyses/overview/index.ts';
import { influencers, searchHashtags } from '../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';

const corpus = corpusFromRecords([
  { type: 'user', id: '1', handle: 'Ada', followers: 7 },
  { type: 'user', id: '2', handle: 'adam' },
  { type: 'user', platform: 'bluesky', id: '2', handle: 'bo.example.org' },
  { type: 'post', id: '10', authorId: '1', hashtags: ['Rain', 'rainbow'], likes: 2 },
  { type: 'post', id: '11', authorId: '1', hashtags: ['rainbow', 'train', 'sun'] },
]);
const found = (user) => userProfile(corpus, { user }).user;

test.each(['1', 'x:1', '@ada', '@ADA', 'ada', 'x:@ada'])('%s names a user', (typed) => {
  expect(found(typed)).toMatchObject({ id: '1', handle: 'Ada', followers: 7, storedPosts: 2 });
});

test('an id on two platforms must say which', () => {
  expect(() => found('2')).toThrow(/ambiguous.*bluesky:2, x:2/);
  expect(found('bluesky:2').handle).toBe('bo.example.org');
});

test('an unknown name suggests near ones', () => {
  expect(() => found('@adda')).toThrow(/Did you mean @Ada/);
  expect(() => influencers(corpus, { tag: 'raim' })).toThrow(/Did you mean #rain\?/);
  expect(() => influencers(corpusFromRecords([]), { tag: 'rain' })).toThrow(/No post matches/);
});

test('search gives the exact name, then prefixes, then near spellings', () => {
  expect(searchHashtags(corpus, { query: '#RAIN' }).results.map(({ label }) => label)).toEqual([
    'Rain',
    'rainbow',
    'train',
  ]);
  expect(searchHashtags(corpus, { limit: 1 }).results).toEqual([
    { hashtag: 'rainbow', label: 'rainbow', posts: 2, authors: 1 },
  ]);
  expect(searchUsers(corpus, { query: 'ad' }).results.map(({ handle }) => handle)).toEqual(['Ada', 'adam']);
});

test('a profile lists the hashtags most posted', () => {
  expect(userProfile(corpus, { user: '1' }).results[0]).toMatchObject({
    hashtag: 'rainbow',
    posts: 2,
    likes: 2,
  });
});
