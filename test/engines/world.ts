// A small network with every awkward case in it: two platforms, ties, gaps, loops, and text that looks like code.
import { seededRandom } from '../../src/model/random.ts';

export const AWKWARD_URL = `https://example.org/it's?q=\${env:HOME}&r=:limit`;
export const AWKWARD_USER = `o'b"r\\ien \${env:HOME} :limit --`;

const TAGS = [
  'Rain',
  'rain',
  'rain',
  'storm',
  'Flood',
  'rainbow',
  'café',
  'sun',
  'wind',
  '\u{20000}a',
  '\uFA0Ea',
];
const TEXTS = [
  'No, that is wrong and you know it',
  'Yes, I agree!',
  'Ada Lovelace visited London',
  'What a day',
];
const START_MS = Date.parse('2024-05-01T00:00:00Z');

export const WORLD = [...crowd('x', 24, 220), ...crowd('bluesky', 8, 40), ...oddities()];

/** Shaped as Neo4j's own Twitter example, and tied to WORLD wherever it could be counted by mistake. */
export const FOREIGN_DATA = `
  MATCH (rain:Hashtag {name: 'rain'}), (lonely:Hashtag {name: 'lonely'}), (link:Url {url: 'https://example.org/1'})
  MATCH (own:Tweet {key: 'x:by-handle'}), (fan:User {key: 'x:u1'}), (star:User {key: 'x:renamed'})
  CREATE (foreign:Hashtag {name: 'foreign'})
  FOREACH (id IN range(1, 3) |
    CREATE (user:User {id: 'u1', platform: 'x', handle: 'user', followers: 9000}),
      (post:Tweet {id: id, platform: 'x', lang: 'en', likes: 999, text: 'I agree, Lovelace', createdAt: datetime('2024-06-01')}),
      (user)-[:POSTS]->(post), (post)-[:TAGS {spelling: 'RAIN'}]->(rain), (post)-[:TAGS]->(lonely), (post)-[:TAGS]->(foreign),
      (post)-[:CONTAINS]->(link), (post)-[:REPLY_TO]->(own), (user)-[:POSTS]->(:Tweet)-[:RETWEETS]->(own),
      (fan)-[:FOLLOWS]->(user), (user)-[:FOLLOWS]->(star))`;

function crowd(platform, users, posts) {
  const random = seededRandom(users);
  const below = (count) => Math.floor(random() * count);
  const pick = (values) => values[below(values.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const user = () => `u${Math.min(below(users), below(users))}`;
  const records = [];
  for (let id = 0; id < users; id++) {
    const followers = id % 7 === 6 ? undefined : below(3000);
    records.push({ type: 'user', id: `u${id}`, handle: `User${id}`, followers });
    records.push(...some(2, () => ({ type: 'follow', followerId: `u${id}`, followeeId: user() })));
  }
  const originals = [];
  for (let id = 0; id < posts; id++) {
    const post = {
      type: 'post',
      id: `p${id}`,
      authorId: user(),
      createdAt: id % 31 === 30 ? undefined : new Date(START_MS + (id >> 1) * 600_000).toISOString(),
    };
    if (id > 5 && random() < 0.25) records.push({ ...post, repostOf: pick(originals) });
    else {
      const link = id > 5 && pick(['replyTo', 'replyTo', 'quoteOf', false, false]);
      records.push({
        ...post,
        ...(link && { [link]: pick(originals) }),
        text: pick(TEXTS),
        lang: pick(['en', 'en', 'en-GB', 'es']),
        likes: pick([undefined, 0, below(50)]),
        reposts: pick([undefined, below(9)]),
        hashtags: some(3, () => pick(TAGS)),
        urls: some(1, () => pick([AWKWARD_URL, `https://example.org/${below(9)}`])),
        mentions: some(2, user),
        stance: link === 'replyTo' ? pick(['attack', 'attack', 'support', undefined]) : undefined,
      });
      originals.push(post.id);
    }
    records.push(...some(1, () => ({ type: 'like', userId: user(), postId: pick(originals) })));
  }
  return records.map((record) => ({ ...record, platform }));
}

function oddities() {
  const post = (id, authorId, more) => ({ type: 'post', id, authorId, text: 'No', weight: 1, ...more });
  const attack = (fromId, toId) => ({ type: 'answer', fromId, toId, stance: 'attack' });
  return [
    { type: 'follow', followerId: 'u1', followeeId: AWKWARD_USER },
    { type: 'follow', followerId: 'u2', followeeId: 'u2' },
    post('by-handle', '@Nobody', { hashtags: ['rain', 'lonely'], likes: 400 }),
    post('future', 'u3', { hashtags: ['rain', 'soon'], createdAt: '2099-01-01T00:00:00Z' }),
    post('word', 'u3', { text: '#London', createdAt: '2024-05-01T18:00:00Z' }),
    { type: 'user', id: 'renamed', handle: 'Now', formerHandles: ['Formerly'] },
    { type: 'follow', followerId: 'u2', followeeId: 'renamed' },
    post('quoted', 'u3', { hashtags: ['storm'], likes: 90, context: true }),
    // These hashtags tie, and order one way by code point and the other way in UTF-16.
    ...['t1', 't2'].map((author) => post(author, author, { hashtags: ['twin', '\u{20000}b', '\uFA0Eb'] })),
    post('labelled', 'u7', { replyTo: 'word', hashtags: ['soon'] }),
    { type: 'label', postId: 'labelled', task: 'sentiment', label: 'positive', model: 'large' },
    { type: 'label', postId: 'labelled', task: 'stance', targetId: 'word', label: 'support', model: 'large' },
    ...['root', 'a-stray', 'b-stray'].map((id) => post(id, 'u8', { thread: 'root' })),
    post('orphan', 'u4', { replyTo: 'gone', stance: 'attack' }),
    post('loop-a', 'u5', { replyTo: 'loop-b', stance: 'support' }),
    post('loop-b', 'u6', { replyTo: 'loop-a', stance: 'attack' }),
    ...['a', 'b', 'c', 'd'].map((name, place) => post(`ring-${name}`, `u${place}`)),
    ...['ab', 'bc', 'ca', 'cd'].map(([from, to]) => attack(`ring-${from}`, `ring-${to}`)),
    ...[1, 2, 3, 4].map((id) =>
      post(`chain-${id}`, `u${id}`, { replyTo: `chain-${id - 1}`, stance: 'attack' }),
    ),
  ];
}
