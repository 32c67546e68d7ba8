import { describe, expect, test } from 'vitest';
import { Presence } from '../../src/model/facts.ts';
import { toFacts } from '../../src/model/to-facts.ts';
import { toRecord } from '../../src/model/to-record.ts';

const post = (fields) => toFacts([{ type: 'post', id: '10', authorId: '1', ...fields }]);

describe('a post', () => {
  test('has its entities read from the text when they are not listed', () => {
    const [fact] = post({ text: '#Rain, #rain # @Ada https://example.org/a?utm_source=x#top' });
    expect(fact).toMatchObject({ hashtags: ['Rain'], urls: ['https://example.org/a'], mentions: ['x:@ada'] });
  });

  test('keeps an empty list of entities empty', () => {
    expect(post({ text: '#rain', hashtags: [] })[0].hashtags).toEqual([]);
  });

  test('never answers, reposts or quotes itself', () => {
    const [fact] = post({ replyTo: '10', repostOf: '10', quoteOf: '10', stance: 'attack' });
    expect([fact.replyTo, fact.repostOf, fact.quoteOf, fact.stance]).toEqual(Array(4).fill(undefined));
  });

  test('has well-formed text, and no count below zero', () => {
    expect(post({ text: 'a\ud800', likes: -4 })[0]).toMatchObject({ text: 'a\ufffd', likes: 0 });
  });

  test.each([
    [{ id: '' }, /empty/],
    [{ id: '9'.repeat(1001) }, /longer than 1000/],
    [{ createdAt: 'soon' }, /"soon" is not a time/],
    [{ platform: 'a:b' }, /platform/],
  ])('is refused for %o', (fields, message) => {
    expect(() => post(fields)).toThrow(message);
  });
});

test('a repost hands its entities to its original, less the prefix and a cut last word', () => {
  const [repost, original] = post({ repostOf: '9', text: 'RT @b: wet with @c #rain #wi…' });
  expect(repost).toMatchObject({ hashtags: [], mentions: [], repostOf: 'x:9' });
  expect(original).toMatchObject({
    key: 'x:9',
    presence: Presence.context,
    hashtags: ['rain'],
    mentions: ['x:@c'],
  });
});

test('each kind of record comes back from its fact', () => {
  const platform = 'bluesky';
  const records = [
    { type: 'user', platform, id: 'did:plc:a', handle: 'a.example.org', followers: 3 },
    {
      type: 'post',
      platform,
      id: 'p',
      hashtags: ['A'],
      urls: [],
      mentions: ['b'],
      replyTo: 'q',
      stance: 'attack',
      properties: { n: 1 },
    },
    { type: 'follow', platform, followerId: 'a', followeeId: 'b', id: 'f' },
    { type: 'like', platform, userId: 'a', postId: 'p' },
    { type: 'answer', platform, fromId: 'p', toId: 'r', stance: 'support' },
    { type: 'delete', platform, id: 'f', target: 'follow' },
  ];
  expect(toFacts(records).map(toRecord)).toEqual(records);
});
