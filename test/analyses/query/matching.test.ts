import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildWordIndex, textSourceOf } from '../../../src/analyses/query/index-builder.ts';
import { matchingPosts } from '../../../src/analyses/query/matching.ts';
import { WordReader } from '../../../src/analyses/query/word-codes.ts';
import { rowOf } from '../../../src/corpus/adjacency.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { stringAt } from '../../../src/corpus/strings.ts';
import { idOf } from '../../../src/model/keys.ts';
import { matchesPost } from '../../../src/model/query/match.ts';
import { parseQuery } from '../../../src/model/query/parse.ts';
import { wordsOf } from '../../../src/model/query/words.ts';
import { arbitraryRecords } from '../../support/arbitrary-records.ts';

const PIECES = [
  ...[
    'rain',
    'Rain',
    'ｒａｉｎ',
    'wind',
    '#wind',
    'café',
    'cafe\u0301',
    'ΟΔΟΣ',
    '東京',
    '京都',
    'ﷺ',
    '😀',
    '@rain',
  ],
  ...['https://a.org/rain', 'https://a.org\u00a0wind', ...Array.from({ length: 12 }, (_, at) => `w${at}`)],
];
const TERMS = [
  ...[
    'rain',
    'wind',
    'café',
    'οδος',
    'snow',
    '"rain wind"',
    'wind-rain',
    'w*',
    'w1*',
    '"rain w"*',
    '京',
    '東京',
    '京東',
  ],
  ...[
    'rain東',
    '#rain',
    '#ähre',
    '@user2',
    'from:user1',
    'from:3',
    'to:user4',
    'domain:example.org',
    'domain:ample.org',
  ],
  ...['lang:en', 'lang:es', 'is:reply', 'is:quote', 'is:repost', 'has:link', 'r/weather'],
];

const text = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', '', '\n', '\t', ', ')), {
    maxLength: 6,
  })
  .map((parts) => parts.flat().join(''));
const records = fc
  .tuple(arbitraryRecords(), fc.array(text, { minLength: 120, maxLength: 120 }))
  .map(([all, texts]) =>
    all.map((record, at) =>
      record.type === 'post' ? { ...record, text: texts[at], forum: ['Weather', 'news'][at % 3] } : record,
    ),
  );
const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...TERMS),
    tie('query').map((part) => `-(${part})`),
    fc.tuple(tie('query'), fc.constantFrom(' ', ' OR '), tie('query')).map((parts) => `(${parts.join('')})`),
  ),
}));

function plainPost(corpus, post) {
  const { posts, users, hashtags, urls, languages } = corpus;
  const original = posts.repostOf[post] < 0 ? post : posts.repostOf[post];
  const names = (user) =>
    user >= 0 ? [stringAt(users.handles, user), idOf(stringAt(users.keys, user))] : [];
  return {
    text: stringAt(posts.texts, textSourceOf(posts, post)),
    hashtags: Array.from(rowOf(posts.hashtags, original), (tag) => stringAt(hashtags.keys, tag)),
    urls: Array.from(rowOf(posts.urls, original), (url) => stringAt(urls.keys, url)),
    author: names(posts.author[post]),
    answered: names(posts.author[posts.replyTo[original]]),
    mentioned: [...rowOf(posts.mentions, original)].flatMap(names),
    lang: languages[posts.lang[original]] ?? languages[posts.lang[post]],
    forum: corpus.forums[posts.forum[original]],
    isReply: posts.replyTo[original] >= 0,
    isQuote: posts.quoteOf[original] >= 0,
    isRepost: original !== post,
  };
}

function spelt(index, post) {
  const reader = new WordReader(index);
  const count = reader.read(post);
  return Array.from(reader.words.subarray(0, count), (word) => stringAt(index.words, word));
}

it('finds through the index what a plain scan finds', () => {
  fc.assert(
    fc.property(records, fc.array(query, { maxLength: 5 }), (all, queries) => {
      const corpus = corpusFromRecords(all);
      const posts = Array.from({ length: corpus.posts.count }, (_, post) => plainPost(corpus, post));
      for (const typed of [...TERMS, ...queries]) {
        const tree = parseQuery(typed);
        expect(matchingPosts(corpus, tree).join(''), typed).toBe(
          posts.map((post) => Number(matchesPost(tree, post))).join(''),
        );
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});

it('tells apart words whose codes begin alike, and joins no phrase across posts', () => {
  const many = Array.from({ length: 17_000 }, (_, at) => `w${at}`);
  const texts = [many.join(' '), 'w16384', 'w0', 'w16384 w1'];
  const corpus = corpusFromRecords(texts.map((text, at) => ({ type: 'post', id: `${at}`, text })));
  const found = (typed) => matchingPosts(corpus, parseQuery(typed)).join('');
  expect(['w0', 'w16384', '"w16384 w0"', '"w16384 w"*'].map(found)).toEqual(['1010', '1101', '0000', '1001']);
});

it('carries an index over, reading only the posts that are new', () => {
  const corpusOf = (texts) =>
    corpusFromRecords(Object.entries(texts).map(([id, text]) => ({ type: 'post', id, text })));
  const index = buildWordIndex(corpusOf({ a: 'gone by now', c: 'heat pump' }).posts);
  const read = [];
  const split = (piece) => read.push(piece) && wordsOf(piece);
  const { posts } = corpusOf({ c: 'heat pump', d: 'cold ﷺ' });
  const carried = buildWordIndex(posts, { index, placeOf: (post) => [1, -1][post] }, split);
  expect([spelt(carried, 0), spelt(carried, 1)]).toEqual([['heat', 'pump'], wordsOf('cold ﷺ')]);
  expect(read).toEqual(['cold', 'ﷺ']);
});
