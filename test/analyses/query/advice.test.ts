import { expect, it } from 'vitest';
import { cascades } from '../../../src/analyses/cascades/index.ts';
import { posts } from '../../../src/analyses/query/index.ts';
import { influencers } from '../../../src/analyses/topics/index.ts';
import { runAnalysis } from '../../../src/catalogue/run.ts';
import { corpusOf, post, times } from './support.ts';

const first = post('❤️rain, and it´s c or wind ☔️ today #wet', { authorId: 'ada' });
const corpus = corpusOf(first, post('', { repostOf: first.id }), times(5, 'sunshine ❤️'));
const warningsOf = async (name, options) => (await runAnalysis(corpus, name, options, {})).warnings;

it.each(['rain', '"wind today"', '"it s"'])('starts no word with a mark, so %s matches', (match) => {
  expect(posts(corpus, { match }).total).toBe(1);
});

it('refuses an emoji, which would find every other with a variation selector', () => {
  expect(() => posts(corpus, { match: '❤️' })).toThrow('needs a letter or a digit');
});

it.each(['hashtags', 'discussions', 'coordination', 'communities', 'cascades', 'recommend'])(
  '%s blames a query that finds nothing, and not the data',
  async (name) => {
    expect(await warningsOf(name, { match: 'rein' })).toEqual(['No post matches "rein". Did you mean rain?']);
  },
);

it('blames a period without posts', async () => {
  expect(await warningsOf('coordination', { since: '2020-01-01' })).toEqual(['No post passes `since`.']);
});

it.each([
  ['c++', ['Signs are no part of a word, so "c++" is searched as "c".']],
  ['(rain🔥)', ['Signs are no part of a word, so "rain🔥" is searched as "rain".']],
  ['c or wind', ['In lower case, "or" is a word that a post must have. Write OR to take either term.']],
  ['"c or wind" #wet -sun', []],
])('says once, in any analysis, how %s is searched', async (match, expected) => {
  for (const name of ['hashtags', 'posts']) expect(await warningsOf(name, { match })).toEqual(expected);
});

it('shows a phrase as it was typed', () => {
  expect(() => influencers(corpus, { tag: '"today rain"' })).toThrow(`No post matches '"today rain"'.`);
});

it('refuses to exclude a hashtag from a query, which has none', () => {
  expect(() => influencers(corpus, { tag: 'rain', exclude: ['wet'] })).toThrow('-#tag');
});

it('says that a hashtag’s posts have no author, whatever else there is to say', () => {
  const { warnings } = influencers(corpusOf(post('#wet', { authorId: undefined })), { tag: 'wet' });
  expect(warnings).toEqual([
    expect.stringContaining('stands alone'),
    'No post of the topic has a known author.',
  ]);
});

it('says that from: chooses the reposts of a cascade', () => {
  expect(cascades(corpus, { match: 'from:ada' }).warnings[0]).toContain('chooses the reposts');
});
