import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonLines } from '../../support/files.ts';
import { read } from './read.ts';
import { csv } from './samples.ts';

const START_MS = Date.UTC(2024, 4, 1, 12);
const idAt = (timeMs) => String((BigInt(timeMs - 1_288_834_974_657) << 22n) + 4321n);
const HANDLES = ['ada_b', 'bo', 'cy77', 'dee'];
const POSTS = Array.from({ length: 8 }, (_, at) => {
  const timeMs = START_MS + at * 307_000;
  const isReply = at % 3 === 2;
  return {
    id: idAt(timeMs),
    timeMs,
    handle: HANDLES[at % 4],
    text: `${isReply ? `@${HANDLES[(at - 1) % 4]} ` : ''}Frost number ${at} is coming tonight #garden`,
    likes: 3 + at * 7,
    reposts: 20 - at * 2,
    followers: 900 + (at % 4),
    replyTo: isReply ? idAt(timeMs - 307_000) : '',
  };
});

/** A slash nests. The last of each list tells nothing. */
const NAMES = {
  id: 'id|tweet id|status id|post id|id str|message id|post/id|rest id|item identifier|kq',
  timeMs:
    'created at|date|timestamp|posted at|publish time|time of post|meta/created|tweet datetime|sent on|fecha|wz',
  handle:
    'username|screen name|author|user/handle|account/login|posted by|author/screen name|poster nick|from|vv',
  text: 'text|full text|content|body|message|caption|tweet|post/content|status text|main text|qq',
  likes:
    'likes|like count|favorites|num likes|stats/likes|metrics/favorite count|hearts|total likes|n favs|organic likes|zj',
  reposts:
    'retweets|retweet count|shares|stats/reposts|engagement/share count|num rts|reblogs|times shared|xk',
  followers:
    'followers|follower count|user/followers count|author followers|account/stats/followers|n followers',
  replyTo:
    'in reply to id|parent id|reply to|reply/parent/id|replied to status id|in response to|parent tweet|yy',
};

const DECOYS = {
  'user description': (at) => `I write about gardens and weather, part ${at % 4}`,
  'user created at': (at) => `201${at % 4}-01-01T00:00:00Z`,
  'user likes': (at) => 5000 + at,
  'user/favourites count': (at) => 7000 + at,
  'scraped at': () => '2025-01-01T00:00:00Z',
  'updated at': (at) => `2025-02-0${at + 1}T00:00:00Z`,
  'reply count': (at) => at,
  'view count': (at) => 1000 * at,
  'quote count': (at) => at % 2,
  'text length': (at) => 40 + at,
  'clean text': (at) => `frost number ${at} coming tonight garden`,
  'sentiment score': (at) => at / 10,
  'search query': () => 'frost or rain in the garden',
  'media id': (at) => idAt(START_MS - at * 1000),
  'place/name': () => 'Upper Frostham',
  'place/id': () => 'a1b2c3',
  'in reply to user id': (at) => (at % 3 === 2 ? 1234567 : ''),
  'in reply to screen name': (at) => (at % 3 === 2 ? 'bo' : ''),
  'pinned tweet id': () => idAt(START_MS - 9e9),
  'profile image url': () => 'https://example.org/a.png',
  retweeted: () => 'false',
  favorited: () => 'false',
  source: () => 'Twitter for iPhone',
  'row number': (at) => at + 1,
  aa: (at) => 100 - at,
  bb: (at) => `2025-03-0${at + 1} 10:00:00`,
  cc: (at) => ['north', 'south'][at % 2],
};

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const SPELLINGS = [
  (words) => words.join('_'),
  (words) => words.map((word, at) => (at ? capital(word) : word)).join(''),
  (words) => words.map(capital).join(' '),
  (words) => words.join('-').toUpperCase(),
  (words) => words.join(''),
];
const TIME_SPELLINGS = [
  (timeMs) => new Date(timeMs).toISOString(),
  (timeMs) => new Date(timeMs).toUTCString(),
  (timeMs) => new Date(timeMs).toISOString().slice(0, 19).replace('T', ' '),
  (timeMs) => timeMs / 1000,
  (timeMs) => timeMs,
];

const layouts = fc.record({
  names: fc.record(
    Object.fromEntries(
      Object.entries(NAMES).map(([field, names]) => [field, fc.constantFrom(...names.split('|'))]),
    ),
  ),
  decoys: fc.subarray(Object.keys(DECOYS)),
  order: fc.array(fc.nat(), { minLength: 40, maxLength: 40 }),
  spelling: fc.nat(SPELLINGS.length - 1),
  timeSpelling: fc.nat(TIME_SPELLINGS.length - 1),
  separator: fc.constantFrom('.', '/', '_', 'nested JSON'),
});

function fileOf({ names, decoys, order, spelling, timeSpelling, separator }) {
  const pathOf = (name) => name.split('/').map((part) => SPELLINGS[spelling](part.split(' ')));
  const cellOf = (field, at) =>
    field === 'timeMs' ? TIME_SPELLINGS[timeSpelling](POSTS[at].timeMs) : POSTS[at][field];
  const columns = [
    ...Object.keys(names).map((field) => ({ path: pathOf(names[field]), cell: (at) => cellOf(field, at) })),
    ...decoys.map((name) => ({ path: pathOf(name), cell: DECOYS[name] })),
  ]
    .map((column, at) => ({ ...column, place: order[at] }))
    .sort((a, b) => a.place - b.place);
  const isJson = separator === 'nested JSON';
  const rows = POSTS.map((_, at) => {
    const row = {};
    for (const { path, cell } of columns) {
      const keys = isJson ? path : [path.join(separator)];
      const holder = keys
        .slice(0, -1)
        .reduce((outer, key) => Object.assign(outer, { [key]: outer[key] ?? {} })[key], row);
      if (typeof holder === 'object') holder[keys.at(-1)] = cell(at);
    }
    return row;
  });
  const paths = columns.map(({ path }) => path.join('.'));
  fc.pre(!isJson || paths.every((path) => !paths.some((other) => other.startsWith(`${path}.`))));
  const content = isJson
    ? jsonLines(rows)
    : csv(
        ...rows.map((row) =>
          Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, String(cell)])),
        ),
      );
  return { content, nameOf: (field) => pathOf(names[field]).join(isJson ? '.' : separator) };
}

it('reads the same posts under any names, or warns and names the column', async () => {
  let silentAndRight = 0;
  const property = fc.asyncProperty(layouts, async (layout) => {
    const { content, nameOf } = fileOf(layout);
    const { posts, user, report } = await read(content);
    expect(posts).toHaveLength(POSTS.length);
    const found = posts.map((post) => ({
      ...post,
      id: post.key.split(':')[1],
      handle: user[post.author]?.handle,
      followers: user[post.author]?.followers,
      replyTo: post.replyTo?.split(':')[1] ?? '',
    }));
    const wrong = Object.keys(NAMES).filter((field) =>
      POSTS.some((post, at) => found[at][field] !== post[field]),
    );
    // Followers are lost with their user.
    const untold = wrong.filter((field) => field !== 'followers' || !wrong.includes('handle'));
    for (const field of untold)
      expect(report.warnings.join('\n'), content.slice(0, 900)).toContain(`"${nameOf(field)}"`);
    if (wrong.length + report.warnings.length === 0) silentAndRight++;
  });
  const numRuns = 100;
  await fc.assert(property, { seed: 14, numRuns, endOnFailure: true });
  // Warning of everything would pass the test above.
  expect(silentAndRight).toBeGreaterThan(numRuns / 4);
}, 60_000);
