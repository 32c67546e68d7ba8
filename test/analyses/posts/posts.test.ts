import { describe, expect, it } from 'vitest';
import { posts, timeline } from '../../../src/analyses/query/index.ts';
import { corpusOf, post } from '../query/support.ts';

const at = (day, fields) => ({ createdAt: `2024-05-${day}T10:00:00Z`, ...fields });
const corpus = corpusOf(
  post('rain', at('01', { id: 'a', authorId: 'ada', likes: 5 })),
  post('rain', at('01', { id: 'b', authorId: 'ada', likes: 9, context: true })),
  post('rain', at('06', { id: 'c' })),
  post('rain', { id: 'undated' }),
  post('', at('03', { repostOf: 'a' })),
  post('wind in c', at('02')),
  post('rain', { id: 'future', createdAt: '2099-01-01T00:00:00Z' }),
);

describe('posts', () => {
  it('lists originals in each order, and counts them all', () => {
    const ids = (by) =>
      posts(corpus, { match: 'rain', by })
        .results.map(({ id }) => id)
        .join(' ');
    expect(['engagement', 'newest', 'oldest'].map(ids)).toEqual([
      'b a c future undated',
      'future c a b undated',
      'a b c future undated',
    ]);
    expect(posts(corpus, { match: 'rain', limit: 1 }).total).toBe(5);
  });

  it.each([
    [{ match: 'rainn' }, /Did you mean rain/],
    [{ match: 'rain wind' }, /Put OR/],
    [{ match: 'rain', platform: 'reddit' }, /passes `match` and `platform`/],
    [{ match: 'is:repost' }, /Only reposts/],
    [{ match: 'c++' }, /"c\+\+" is searched as "c"/],
  ])('explains %o', (options, warning) => expect(posts(corpus, options).warnings.join()).toMatch(warning));

  it.each([
    ['x', '20', {}, 'https://x.com/ada/status/20'],
    ['x', 'made-up', {}, null],
    ['bluesky', 'at://did:plc:a/app.bsky.feed.post/3k', {}, 'https://bsky.app/profile/did:plc:a/post/3k'],
    ['mastodon', '11', { authorId: 'ada@mas.to' }, 'https://mas.to/@ada/11'],
    ['mastodon', 'javascript:alert(1)', {}, null],
    ['reddit', 't3_ab', {}, 'https://www.reddit.com/comments/ab/'],
    ['reddit', 't1_cd', { replyTo: 't1_x', thread: 't3_ab' }, 'https://www.reddit.com/comments/ab/_/cd/'],
    ['reddit', 't1_cd', { replyTo: 't1_x' }, null],
  ])('links %s %s', (platform, id, fields, link) => {
    const record = post('rain', { platform, id, ...fields });
    const author = { type: 'user', platform, id: record.authorId, handle: 'ada' };
    expect(posts(corpusOf(record, author)).results[0].link).toBe(link);
  });
});

describe('timeline', () => {
  const rows = (options) =>
    timeline(corpus, { match: 'rain', ...options }).results.map(
      ({ start, ...counts }) => `${start.slice(5, 10)} ${Object.values(counts)}`,
    );

  it('counts each step, empty ones too, and tells what it leaves out', () => {
    expect(rows()).toEqual([
      '05-01 2,0,1',
      '05-02 0,0,0',
      '05-03 0,1,1',
      '05-04 0,0,0',
      '05-05 0,0,0',
      '05-06 1,0,1',
    ]);
    expect(timeline(corpus, { match: 'rain' }).warnings).toEqual([expect.stringMatching(/left out: 2/)]);
  });

  it('starts weeks on Monday, and spans since and until', () => {
    expect(rows({ step: '1w' })).toEqual(['04-29 2,1,2', '05-06 1,0,1']);
    expect(rows({ since: '2024-05-05', until: '2024-05-08' })).toEqual([
      '05-05 0,0,0',
      '05-06 1,0,1',
      '05-07 0,0,0',
    ]);
  });

  it('picks a step that suits the span, when asked to', () => {
    const stepOf = (options) => timeline(corpus, { match: 'rain', step: 'auto', ...options });
    expect(stepOf()).toMatchObject({ options: { step: '1h' }, stepMs: 3_600_000, results: { length: 121 } });
    expect(stepOf({ since: '2023-01-01' }).options.step).toBe('1w');
  });

  it('refuses too many steps', () => expect(() => rows({ step: '1s' })).toThrow(/limit is 100000/));
});
