import { describe, expect, it } from 'vitest';
import { matchesPost } from '../../../src/model/query/match.ts';
import { parseQuery } from '../../../src/model/query/parse.ts';
import { wordsOf } from '../../../src/model/query/words.ts';

describe('words', () => {
  it.each([
    ["#Rain on Bush's CAFÉ", ['rain', 'on', 'bush', 's', 'café']],
    ['ｆｕｌｌ cafe\u0301 snake_case 42', ['full', 'café', 'snake_case', '42']],
    ['see:HTTPS://a.org/rain now', ['see', 'now']],
    ['@ada @ada.bsky.social @bob@mas.to. me@example.org', ['me', 'example', 'org']],
    ['Pythonで書く', ['python', 'で', '書', 'く']],
    ['हिन्दी भाषा', ['हिन्दी', 'भाषा']],
  ])('of %s', (text, words) => expect(wordsOf(text)).toEqual(words));
});

describe('a query', () => {
  const post = {
    text: 'The heat-pump of @Ada beats rain. 東京タワー',
    hashtags: ['energy'],
    urls: ['https://news.example.org:8080/a'],
    author: ['Bob', '17'],
    answered: ['@cy'],
    mentioned: ['Ada'],
    forum: 'Gardening',
    lang: 'en-GB',
    isReply: true,
  };

  it.each([
    ...['rain heat', '"heat pump"', '“heat pump”', 'heat-pump', 'pum*', '"heat pu"*', '#Energy', '@ADA'],
    ...['from:@bob', 'from:17', 'to:cy', 'domain:example.org', 'r/gardening', 'forum:gardening', 'lang:en'],
    ...[
      'is:reply',
      '-is:quote',
      '-is:retweet',
      'has:link',
      '京タ',
      'snow wind OR rain',
      'rain AND -(snow OR wind)',
    ],
  ])('%s matches', (query) => expect(matchesPost(parseQuery(query), post)).toBe(true));

  it.each([
    ...['pum', '"pump heat"', 'ada', '#rain', '@bob', 'from:ada', 'to:bob', 'domain:ample.org', 'lang:e'],
    ...['r/garden', 'snow (wind OR rain)', 'snow or rain', '-rain', '京都', 'r.in'],
  ])('%s does not', (query) => expect(matchesPost(parseQuery(query), post)).toBe(false));

  it.each([
    ['', 1, 'expected a term'],
    ['rain "heat', 6, 'never closed'],
    ['rain (a OR b', 6, 'never closed'],
    ['rain)', 5, 'closes nothing'],
    ['rain OR', 8, 'expected a term'],
    ['OR rain', 1, 'expected a term before OR'],
    ['a () b', 4, 'expected a term'],
    ['a - b', 3, 'right before'],
    ['a NOT b', 3, '-term'],
    ['pu*mp', 3, 'only end a word'],
    ['a from:', 8, 'name is missing'],
    ['is:banana', 4, 'is:reply'],
    ['a form:ada', 3, 'unknown operator'],
    ['#a,#b', 4, 'a hashtag ends'],
    ['https://a.org', 1, 'domain:'],
    ['domain:a.org/b', 8, 'a host'],
    ['a ???', 3, 'letter or a digit'],
    [`${'('.repeat(900)}a`, 22, 'limit of nesting'],
  ])('%s is refused at its mistake', (query, place, problem) => {
    expect(() => parseQuery(query)).toThrow(new RegExp(`at character ${place}: .*${problem}`));
  });

  it('shows the place, and has a limit of length', () => {
    expect(() => parseQuery('rain "heat')).toThrow('\n  rain "heat\n       ^');
    expect(() => parseQuery('a '.repeat(1001))).toThrow('the limit is 2000');
  });
});
