// Posts and queries that try every rule of what a word is, for the engines that match texts in their own language.
import fc from 'fast-check';

/** Java finds a final Σ by other rules than JavaScript, and only a space after it settles both. */
const PIECES = [
  ...['rain', 'Rain', 'RAINBOW', 'heat', 'pump', 'ｒａｉｎ', 'é', 'e\u0301', '_', '7', 'ΟΔΟΣ ', 'İ', '𐐀'],
  ...[
    ' ',
    ' ',
    ' ',
    '\n',
    '\u00a0',
    '\u2028',
    '-',
    '.',
    '#',
    '…',
    '\\E',
    '😀',
    '@',
    '@rain',
    '@a-b',
    '@a.rain',
  ],
  ...['@a@rain.social', 'http://', 'HTTPS://rain.org/', '日本', '語', 'ｶﾞ', 'ー', 'ฝน', '𠮷'],
  ...['❤️', '\u0301', '\u{e0100}'],
];
const TERMS = [
  ...[
    'rain',
    'rain*',
    'heat',
    'pump',
    'heat-pump',
    '"rain h*"',
    '"rain rain"',
    'é',
    'b',
    'org',
    'social',
    '7',
    'οδος',
  ],
  ...[
    '𐐨',
    '日本',
    '語',
    '"語 rain"',
    'rain日本',
    'ガ',
    'ฝน',
    '𠮷',
    '"語\\E"',
    '#wind',
    '#Sun',
    '@ada',
    '@2',
    '@cy',
  ],
  ...[
    'from:ada',
    'from:3',
    'from:once',
    'to:ada',
    'lang:en',
    'lang:en-GB',
    'is:reply',
    'is:quote',
    'is:repost',
    'has:link',
  ],
  ...['domain:example.org', 'domain:a.example.org', 'domain:org', 'r/Gardening', "from:o'b\\E$x:limit"],
];
const URLS = ['example.org', 'A.example.org:81/x', 'badexample.org/example.org', 'example.org.uk'];

const optional = (...values) => fc.constantFrom(undefined, undefined, ...values);
const post = fc.record({
  type: fc.constant('post'),
  authorId: fc.constantFrom('1', '2', '3', '4', '@Cy', undefined),
  text: fc.array(fc.constantFrom(...PIECES), { maxLength: 12, size: 'max' }).map((pieces) => pieces.join('')),
  lang: optional('en', 'en-GB', 'es'),
  likes: fc.integer({ min: 0, max: 50 }),
  hashtags: fc.subarray(['Wind', 'sun']),
  urls: fc.subarray(
    URLS.map((url) => `https://${url}`),
    { maxLength: 2 },
  ),
  mentions: fc.subarray(['1', '2', '@Cy'], { maxLength: 1 }),
  forum: optional('gardening', 'Cooking'),
  replyTo: optional('0', '1', 'gone'),
  quoteOf: optional('2'),
  repostOf: optional(undefined, undefined, '3'),
});

export const WORDY_RECORDS = [
  { type: 'user', id: '1', handle: 'Ada', followers: 30 },
  { type: 'user', id: '2', handle: 'Bo', formerHandles: ['Ada', 'Once'] },
  ...fc.sample(post, { seed: 1, numRuns: 400 }).map((fields, id) => ({ ...fields, id: `${id}` })),
  { type: 'post', id: 'long', authorId: '2', text: `${'a @b.c http://d '.repeat(3000)}heat pump 語\\E` },
];

const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...TERMS),
    tie('query').map((part) => `-(${part})`),
    fc.tuple(tie('query'), tie('query')).map((parts) => parts.join(' ')),
    fc.tuple(tie('query'), tie('query')).map((parts) => `(${parts.join(' OR ')})`),
  ),
}));

/** Every term alone, then mixtures. */
export const QUERIES = [...TERMS, ...fc.sample(query, { seed: 1, numRuns: 30 })];
