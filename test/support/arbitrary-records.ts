import fc from 'fast-check';

const DAY_MS = 86_400_000;

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const numbered = (count) => fc.integer({ min: 1, max: count }).map(String);
const some = (...values) => fc.array(fc.constantFrom(...values), { maxLength: 3 });
const count = optional(fc.integer({ min: 0, max: 40 }));
const time = fc
  .integer({ min: 0, max: 9 })
  .map((day) => new Date(Date.UTC(2024, 0, 1) + day * DAY_MS).toISOString());

/** Few ids, so that the same user, post and hashtag come up again and again, often with conflicting fields. */
export function arbitraryRecords({ posts = 40, handles = true, deletes = false } = {}) {
  const userId = handles
    ? fc.oneof(
        { weight: 4, arbitrary: numbered(6) },
        numbered(8).map((id) => `@User${id}`),
      )
    : numbered(6);
  const postId = numbered(posts);
  const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);
  const user = fc
    .record({
      id: userId,
      name: optional(fc.constantFrom('A', 'Bb', '😀')),
      followers: count,
      following: count,
    })
    .map((fields) => ({
      type: 'user',
      handle: fields.id.startsWith('@') ? undefined : `user${fields.id}`,
      ...fields,
    }));
  const post = fc.record({
    type: fc.constant('post'),
    id: postId,
    // One post has one author, though a sighting may not show who.
    hasAuthor: fc.integer({ min: 0, max: 9 }),
    createdAt: optional(time),
    text: optional(fc.constantFrom('short', 'a longer text', 'é\u2028😀')),
    lang: optional(fc.constantFrom('en', 'en-GB', 'es')),
    likes: count,
    reposts: count,
    hashtags: some('rain', 'Rain', 'wind', 'sun', 'snow', 'Ähre', '\uf8ffa', '𠮷'),
    urls: some('https://example.org/a', 'https://example.org/b?utm_source=x', 'https://example.org/c'),
    mentions: fc.array(userId, { maxLength: 2 }),
    replyTo: rarely(postId),
    repostOf: rarely(postId),
    quoteOf: rarely(postId),
    context: rarely(fc.constant(true)),
  });
  const authored = post.map(({ hasAuthor, ...fields }) => {
    const author = 1 + (Number(fields.id) % 6);
    return {
      ...fields,
      authorId:
        [undefined, handles ? `@USER${author}` : `${author}`][hasAuthor] ??
        (hasAuthor ? `${author}` : undefined),
    };
  });
  const kinds = [
    { weight: 12, arbitrary: authored },
    { weight: 4, arbitrary: user },
    {
      weight: 1,
      arbitrary: fc.record({ type: fc.constant('follow'), followerId: userId, followeeId: userId }),
    },
    { weight: 2, arbitrary: fc.record({ type: fc.constant('like'), userId, postId }) },
    { weight: deletes ? 1 : 0, arbitrary: fc.record({ type: fc.constant('delete'), id: postId }) },
  ];
  return fc.array(fc.oneof(...kinds), { minLength: 20, maxLength: 120, size: 'max' });
}
