import { expect, test } from 'vitest';
import { findPost } from '../../src/analyses/lookup.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { stringAt } from '../../src/corpus/strings.ts';

const KEYS = ['x:20', 'mastodon:20', 'reddit:t3_abc', 'reddit:t1_def', 'reddit:t1_both', 'reddit:t3_both'];
const corpus = corpusFromRecords(
  KEYS.map((key) => key.split(':')).map(([platform, id]) => ({ type: 'post', platform, id, authorId: '1' })),
);

test.each([
  ['abc', 'reddit:t3_abc'],
  ['reddit:def', 'reddit:t1_def'],
  ['https://x.com/ada/status/20/photo/1?s=46', 'x:20'],
  ['https://social.example/@ada/20', 'mastodon:20'],
  ['https://www.reddit.com/r/rain/comments/abc/a_title/', 'reddit:t3_abc'],
  ['https://www.reddit.com/r/rain/comments/abc/comment/def/?context=3', 'reddit:t1_def'],
])('%s names %s', (typed, key) => {
  expect(stringAt(corpus.posts.keys, findPost(corpus, typed))).toBe(key);
});

test('an id of two kinds is ambiguous, and another address is unknown', () => {
  expect(() => findPost(corpus, 'both')).toThrow('Name one of reddit:t3_both, reddit:t1_both');
  expect(() => findPost(corpus, 'https://example.org/20')).toThrow('No post "https://example.org/20"');
});
