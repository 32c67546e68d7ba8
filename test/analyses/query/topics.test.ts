import { describe, expect, it } from 'vitest';
import { generate } from '../../../seed/generate.ts';
import { influencers, similarHashtags, topicGraph, urls } from '../../../src/analyses/topics/index.ts';
import { pageKey } from '../../../src/analyses/topics/pages.ts';
import { METHODS } from '../../../src/analyses/topics/schemas.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { corpusOf, post, times } from './support.ts';

describe('a query as a topic', () => {
  const demo = corpusOf([...generate({ posts: 600 })]);

  it.each(METHODS)('ranks by %s as a hashtag on the same posts does', (method) => {
    const [query, hashtag] = ['(#heatpumps)', 'heatpumps'].map((tag) =>
      influencers(demo, { tag, method, neighbours: 0 }),
    );
    expect(query.results.length).toBeGreaterThan(3);
    expect(query.results).toEqual(hashtag.results);
    expect([query.query, hashtag.query]).toEqual(['(#heatpumps)', undefined]);
  });

  it('gives the same links and network too', () => {
    const [query, hashtag] = ['(#heatpumps)', 'heatpumps'].map((tag) => ({ tag, neighbours: 0 }));
    expect(urls(demo, query).results).toEqual(urls(demo, hashtag).results);
    expect(topicGraph(demo, query).size).toBe(topicGraph(demo, hashtag).size);
  });

  const corpus = corpusOf(
    post('#machine #from'),
    times(3, 'Machine learning', { authorId: 'ada' }),
    post('#rain'),
  );
  const leaders = (tag) => influencers(corpus, { tag }).results.map(({ posts }) => posts);

  it('is not cut down to a hashtag that it starts with', () => {
    expect(
      ['machine learning', '"machine learning"', 'from:ada', 'learning', 'machine'].map(leaders),
    ).toEqual([[3], [3], [3], [3], [1]]);
  });

  it('warns when most posts with a hashtag’s word lack it, with or without the index', () => {
    const plain = (data, tag) => influencers(data, { tag }).warnings.filter((text) => text.includes('lack'));
    for (const data of [
      corpus,
      corpusOf(post('#machine'), times(3, 'MACHINE'), post('#rain rain rain rain')),
    ]) {
      expect(plain(data, 'machine')).toEqual([expect.stringMatching(/^3 of the 4 posts.*query "machine"/)]);
      expect(plain(data, 'rain')).toEqual([]);
    }
  });

  it('counts a plain word that lies across two pieces of the scan', () => {
    for (let length = 2 ** 16 - 9; length <= 2 ** 16; length++) {
      const texts = [`${'x'.repeat(length - 1)} machine`, 'machine', '#machine'];
      const data = corpusFromRecords(
        texts.map((text, id) => ({ type: 'post', id: `${id}`, authorId: '1', text })),
      );
      expect(influencers(data, { tag: 'machine' }).warnings.join()).toContain('2 of the 3 posts');
    }
  });

  it('suggests near spellings, and refuses what a query cannot have', () => {
    expect(() => leaders('lerning')).toThrow(/Near words are learning/);
    expect(() => leaders('machine lerning')).toThrow(/No post matches.*Did you mean learning\?/);
    expect(() => leaders('#learning')).toThrow(/No hashtag "#learning"/);
    expect(() => similarHashtags(corpus, { tag: 'machine learning' })).toThrow(/one hashtag/);
    expect(() => leaders('a "b')).toThrow(/character 3/);
    expect(() => influencers(corpus, { tag: 'learning', hashtags: ['rain'] })).toThrow(/is a query/);
  });
});

it('says which parts of a score have no data', () => {
  const corpus = corpusOf(post('rain https://a.org', { likes: 2 }));
  const warnings = (options) => influencers(corpus, { tag: 'rain', ...options }).warnings.join();
  expect(warnings()).toMatch(/no reposts or followers/);
  expect(warnings({ weights: [0, 1, 0] })).toBe('');
  for (const method of ['followers', 'account', 'learned'])
    expect(warnings({ method })).toMatch(/no followers/);
  expect(urls(corpus, { tag: 'rain' }).warnings.join()).toMatch(/no reposts/);
});

describe('links', () => {
  it.each([
    ['https://a.org/x/y', 'http://www.a.org/x/y/', 'https://m.a.org/x/y/amp/', 'https://a.org/amp/x/y?amp=1'],
    [
      'https://a.org/x/y',
      'https://www.google.com/amp/s/www.a.org/x/y',
      'https://a-org.cdn.ampproject.org/c/s/a.org/x/y',
    ],
    [
      'https://youtu.be/abcdefghijk?t=5',
      'https://m.youtube.com/watch?list=1&v=abcdefghijk',
      'https://youtube.com/shorts/abcdefghijk',
    ],
  ])('%s is one page in all its forms', (...forms) => expect(new Set(forms.map(pageKey)).size).toBe(1));

  it('keeps other pages apart', () => {
    const pages = [
      'a.org/',
      'a.org/amp',
      'a.org/?p=1',
      'a.org/X',
      'a.org/x',
      'a.org/xamp',
      'b.a.org/',
      'm.me/x',
      'me/x',
    ];
    expect(new Set(pages.map((page) => pageKey(`https://${page}`))).size).toBe(pages.length);
  });

  it('are ranked by page or domain, each post once, by the mean or the total', () => {
    const link = (likes, ...urls) => post('rain', { likes, urls });
    const corpus = corpusOf(
      link(4, 'https://www.bbc.co.uk/a', 'http://bbc.co.uk/a/'),
      link(4, 'https://www.bbc.co.uk/a'),
      link(4, 'https://news.bbc.co.uk/b'),
      link(6, 'https://bit.ly/c'),
    );
    const rows = (options) =>
      urls(corpus, { tag: 'rain', likeWeight: 1, ...options }).results.map(
        ({ url, score, topPosts, shortener }) => [url, score, topPosts.length, shortener].join(' ').trim(),
      );
    expect(rows({ group: 'page', by: 'total' })).toEqual([
      'https://www.bbc.co.uk/a 8 2',
      'https://bit.ly/c 6 1',
      'https://news.bbc.co.uk/b 4 1',
    ]);
    expect(rows({ group: 'domain' })).toEqual(['bit.ly 6 1 true', 'bbc.co.uk 4 3 false']);
  });
});
