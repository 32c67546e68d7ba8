// Sightings of one small world, in which everything happens that makes the order of files matter.
import fc from 'fast-check';

const day = (number) => new Date(Date.UTC(2024, 0, 1 + number)).toISOString();
const between = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary, freq = 3) => fc.option(arbitrary, { nil: undefined, freq });
const some = (...values) => fc.array(fc.constantFrom(...values), { maxLength: 2 });

/** Users 1 to 4 are renamed on day 5. `shared` passes from user 5 to 6, and then to 7. */
function handleOf(user, on) {
  if (user <= 4) return on < 5 ? `a_longer_name${user}` : `Name${user}`;
  return user === (on < 4 ? 5 : on < 8 ? 6 : 7) ? 'shared' : `own${user}`;
}

const anyDay = between(0, 9);
const nameOf = (user, on, byHandle) => (byHandle ? `@${handleOf(user, on)}` : `${user}`);
const anyUser = fc.oneof(
  { weight: 9, arbitrary: fc.tuple(between(1, 8), anyDay, fc.boolean()).map((parts) => nameOf(...parts)) },
  { weight: 1, arbitrary: fc.constant('@stray') },
);

/** Even posts have ids as long as a network's. */
const POSTS = 16;
const postId = (post) => (post % 2 ? `${post}` : `${10 ** 14 + post}`);
const anyPost = between(1, POSTS).map(postId);

const content = {
  lang: maybe(fc.constantFrom('en', 'und', 'es')),
  likes: maybe(between(0, 9)),
  hashtags: some('rain', 'Rain', 'wind', 'sun'),
  urls: some('https://example.org/a', 'https://example.org/b'),
  mentions: fc.array(anyUser, { maxLength: 2 }),
  context: maybe(fc.boolean(), 2),
};

const user = fc
  .tuple(between(1, 8), anyDay, between(0, 5), maybe(between(0, 50)))
  .map(([id, on, form, followers]) => ({
    type: 'user',
    id: nameOf(id, on, form === 0 && id !== 1),
    handle: handleOf(id, on),
    name: form === 1 ? undefined : `User ${id} on day ${on}`,
    seenAt: form === 2 ? undefined : day(on),
    followers,
  }));

const post = fc
  .record({ ...content, number: between(1, POSTS), form: between(0, 4), edit: maybe(between(1, 2), 2) })
  .map(({ number, form, edit, ...fields }) => ({
    type: 'post',
    id: postId(number),
    authorId: form === 0 ? undefined : nameOf(1 + (number % 8), number % 10, form === 1),
    createdAt: day(number % 10),
    editedAt: edit && day(20 + edit),
    text: ['the words as they were first', 'fewer words', 'one'][edit ?? 0],
    ...[
      { repostOf: postId(number - 3), via: form > 2 ? postId(number + 1) : undefined },
      {
        replyTo: postId(number - 1),
        stance: 'attack',
        thread: form > 2 ? postId(1) : undefined,
        forum: 'weather',
      },
      { quoteOf: postId(number + 5) },
      {},
    ][number < 4 ? 3 : number % 4],
    ...fields,
  }));

/** Rows of several tables. A row without an author has none that is deleted beside it. */
const row = fc
  .record({ ...content, id: between(1, 3), author: between(1, 8), form: between(0, 4) })
  .map(({ id, author, form, ...fields }) => {
    const writer = id === 1 ? Math.max(author, 4) : author;
    const isBare = id === 1 && form === 0;
    return {
      type: 'post',
      id: `row${id}`,
      authorId: isBare ? undefined : nameOf(writer, writer, form === 1),
      createdAt: isBare ? undefined : day(writer),
      text: isBare ? undefined : `${writer} wrote this`,
      ...fields,
    };
  });

const link = (type, fields) =>
  fc.record({ type: fc.constant(type), id: maybe(fc.constantFrom('k1', 'k2', 'k3', 'k4', 'k5')), ...fields });
const fewUsers = fc.oneof(fc.constantFrom('4', '@name4', '@shared'), anyUser);

/** A status has an id at home and others elsewhere, and anything may name it by any. */
const statusId = fc
  .tuple(between(1, 3), fc.constantFrom('home', 'here', 'there'))
  .map((parts) => parts.join(''));
const mastodon = fc
  .oneof(
    fc
      .tuple(between(1, 3), fc.constantFrom('here', 'there'), fc.boolean(), some('rain', 'fog'))
      .map(([number, server, isNew, hashtags]) => ({
        type: 'post',
        id: `${number}${isNew ? 'home' : server}`,
        formerIds: isNew ? [`${number}${server}`] : undefined,
        authorId: 'ada@example.org',
        hashtags,
      })),
    statusId.map((id) => ({ type: 'post', id: `re${id}`, authorId: 'bo@example.org', replyTo: id })),
    statusId.map((id) => ({ type: 'post', id: `boost${id}`, authorId: 'bo@example.org', repostOf: id })),
    statusId.map((id) => ({ type: 'like', userId: 'bo@example.org', postId: id })),
  )
  .map((record) => ({ ...record, platform: 'mastodon' }));

const address = (did, number) => `at://did:plc:${did}/app.bsky.feed.post/${number}`;
const bluesky = fc.tuple(between(1, 3), between(1, 3)).map(([did, number]) => ({
  type: 'post',
  platform: 'bluesky',
  id: address(did, number),
  authorId: `did:plc:${did}`,
  [number === 3 ? 'repostOf' : 'replyTo']: address(1 + (did % 3), 1),
}));

const removal = fc.oneof(
  { weight: 2, arbitrary: anyPost.map((id) => ({ id })) },
  {
    weight: 2,
    arbitrary: fc
      .constantFrom('1', '2', '@name2', '@a_longer_name3', '@stray')
      .map((id) => ({ target: 'user', id })),
  },
  {
    weight: 3,
    arbitrary: fc.record({ target: fc.constantFrom('follow', 'like'), id: fc.constantFrom('k1', 'k2') }),
  },
  statusId.map((id) => ({ platform: 'mastodon', id })),
  fc.constantFrom(
    { id: 'row3' },
    { platform: 'bluesky', id: address(2, 1) },
    { platform: 'bluesky', id: 'did:plc:1', target: 'user' },
    { platform: 'bluesky', id: 'did:plc:3', type: 'account', active: false },
  ),
);

/** Some file tells the handles of those who may be deleted. */
const described = [1, 2, 3].flatMap((id) =>
  [0, 9].map((on) => ({ type: 'user', id: `${id}`, handle: handleOf(id, on), seenAt: day(on) })),
);

/** The same records twice, each time shuffled and cut into files. */
export function arbitraryHistory({ files = 4, deletes = true, length = 90 } = {}) {
  const record = fc.oneof(
    { weight: 10, arbitrary: post },
    { weight: 6, arbitrary: user },
    { weight: 4, arbitrary: row },
    { weight: 3, arbitrary: link('follow', { followerId: fewUsers, followeeId: fewUsers }) },
    { weight: 3, arbitrary: link('like', { userId: fewUsers, postId: fc.oneof(fc.constant('3'), anyPost) }) },
    {
      weight: 1,
      arbitrary: fc.record({
        type: fc.constant('answer'),
        fromId: anyPost,
        toId: anyPost,
        stance: fc.constant('support'),
      }),
    },
    { weight: 4, arbitrary: mastodon },
    { weight: 2, arbitrary: bluesky },
    { weight: deletes ? 2 : 0, arbitrary: removal.map((fields) => ({ type: 'delete', ...fields })) },
  );
  return fc.array(record, { minLength: 0, maxLength: length, size: 'max' }).chain((drawn) => {
    const records = [...described, ...drawn];
    const size = Math.ceil(records.length / files);
    const cut = fc
      .shuffledSubarray(records, { minLength: records.length })
      .map((all) => Array.from({ length: files }, (_, file) => all.slice(file * size, (file + 1) * size)));
    return fc.record({ records: fc.constant(records), orders: fc.tuple(cut, cut) });
  });
}
