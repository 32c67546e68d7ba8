import fc from 'fast-check';

export const START_MS = Date.parse('2024-05-01T00:00:00Z');

const maybe = (arbitrary, freq = 4) => fc.option(arbitrary, { nil: undefined, freq });
const seldom = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, arbitrary);
const time = fc
  .integer({ min: 0, max: 60 })
  .map((minutes) => new Date(START_MS + minutes * 60_000).toISOString());
const postId = fc.integer({ min: 1, max: 30 }).map(String);
const userId = fc.constantFrom('1', '2', '3', '4', '5', '@ada');
const platform = fc.constantFrom('x', 'x', 'x', 'bluesky');
const words = fc.subarray(['#rain', '#Rain', '#sun', '#Snow', 'I love London']).map((some) => some.join(' '));

/** Few ids, so that posts repeat, arrive after their reposts, and are deleted. */
export const anyRecord = fc.oneof(
  {
    weight: 14,
    arbitrary: fc.record({
      type: fc.constant('post'),
      platform,
      id: postId,
      authorId: maybe(userId, 8),
      createdAt: maybe(time, 8),
      text: maybe(words),
      lang: maybe(fc.constantFrom('en', 'en-GB', 'de')),
      repostOf: seldom(postId),
      context: seldom(fc.boolean()),
    }),
  },
  fc.record({ type: fc.constant('delete'), platform, id: postId }),
  fc.constantFrom({ type: 'user', id: '1', handle: 'ada' }, { type: 'delete', id: '2', target: 'user' }),
);

export const anyQuestion = fc.record({
  by: fc.constantFrom('count', 'burst'),
  window: maybe(fc.constantFrom('2m', '90s', '20m', '1h'), 3),
  since: seldom(time),
  until: seldom(time),
  lang: seldom(fc.constantFrom('en', 'de')),
  platform: seldom(platform),
  minAccounts: fc.integer({ min: 1, max: 3 }),
  limit: fc.integer({ min: 1, max: 4 }),
  sample: fc.constantFrom(0, 2, 100),
});
