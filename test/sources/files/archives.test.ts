import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../support/files.ts';
import { read, readLines, readPaths, recordsIn } from './read.ts';
import { atUri, TIME, TIME_MS, zipOf } from './samples.ts';

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const tarOf = (files) => execFileSync('tar', ['-c', '-C', folderOf(files), '.']);

describe("X's archive", () => {
  const script = (name, items) => `window.YTD.${name}.part0 = ${JSON.stringify(items)}`;
  const tweet = (id, text) => ({
    tweet: {
      id_str: id,
      created_at: 'Wed May 01 12:00:00 +0000 2024',
      full_text: text,
      favorite_count: '1',
      entities: {},
    },
  });
  const core = {
    text: 'A long look at the sky, which ends in #hail',
    hashtags: [{ text: 'hail' }],
    urls: [{ expandedUrl: 'https://a.org/' }],
  };
  const files = {
    'data/account.js': script('account', [{ account: { accountId: '1', username: 'ada' } }]),
    'data/note-tweet.js': script('note_tweet', [{ noteTweet: { noteTweetId: '9', createdAt: TIME, core } }]),
    'data/tweets.js': script('tweets', [
      tweet('10', '@bo A long look at the sky, which…'),
      tweet('11', 'Other words'),
    ]),
  };

  it.each([
    ['a tar file', () => read(gzipSync(tarOf(files)))],
    ['one part', () => readPaths([join(folderOf(files), 'data/tweets.js')])],
  ])('gives a long post its whole text, from %s', async (_, reading) => {
    expect((await reading()).posts).toMatchObject([
      { key: 'x:10', author: 'x:1', text: `@bo ${core.text}`, hashtags: ['hail'], urls: ['https://a.org/'] },
      { text: 'Other words' },
    ]);
  });
});

it("reads the pages of X's web app, without advertisements", async () => {
  const user = {
    rest_id: '1',
    core: { screen_name: 'ada' },
    relationship_counts: { followers: 9, following: 3 },
    tweet_counts: { tweets: 70 },
  };
  const result = (id) => ({
    rest_id: id,
    core: { user_results: { result: user } },
    legacy: { full_text: 'a', conversation_id_str: '5' },
  });
  const entry = (id, more) => ({
    content: { itemContent: { tweet_results: { result: result(id) }, ...more } },
  });
  const entries = [
    entry('10'),
    { content: { items: [{ item: entry('11').content }] } },
    entry('12', { promotedMetadata: {} }),
  ];
  const page = { data: { anyName: { timeline: { instructions: [{ entries }] } } } };
  const { posts, user: users } = await readLines([page]);
  expect(posts).toMatchObject([{ key: 'x:10', thread: 'x:5' }, { key: 'x:11' }]);
  expect(users['x:1']).toMatchObject({ handle: 'ada', followers: 9, following: 3, posts: 70 });
});

it("reads Mastodon's archive and follow list, and nothing private", async () => {
  const actor = 'https://one.example/users/ada';
  const status = (number) => `${actor}/statuses/11236500000000000${number}`;
  const create = (number, to, more) => ({
    type: 'Create',
    actor,
    to,
    published: TIME,
    object: { id: status(number), content: '<p>#hail</p>', ...more },
  });
  const everyone = ['https://www.w3.org/ns/activitystreams#Public'];
  const orderedItems = [
    create(1, everyone, { likes: { totalItems: 4 } }),
    create(2, everyone, { inReplyTo: status(1), tag: [{ type: 'Mention', name: '@bo' }] }),
    create(3, [`${actor}/followers`]),
    {
      type: 'Announce',
      id: `${status(4)}/activity`,
      actor,
      object: 'https://two.example/users/cy/statuses/7',
    },
  ];
  const { posts, context, follows, facts, files } = await read(
    zipOf({
      'outbox.json': JSON.stringify({ type: 'OrderedCollection', orderedItems }),
      'actor.json': JSON.stringify({ id: actor, preferredUsername: 'ada', outbox: 'outbox.json' }),
      'likes.json': JSON.stringify({ id: 'likes.json', orderedItems: [status(9)] }),
      'bookmarks.json': JSON.stringify({ id: 'bookmarks.json', orderedItems: [status(8)] }),
      'following_accounts.csv': 'Account address,Show boosts\nCy@two.example,true\n',
    }),
  );
  const author = 'mastodon:ada@one.example';
  expect(posts).toMatchObject([
    { key: 'mastodon:112365000000000001', author, timeMs: TIME_MS, hashtags: ['hail'], likes: 4 },
    { replyTo: posts[0].key, mentions: ['mastodon:bo@one.example'] },
    { repostOf: context[0].key },
  ]);
  expect([context[0].author, follows]).toEqual([
    'mastodon:cy@two.example',
    [`${author}>mastodon:cy@two.example`],
  ]);
  expect(facts.filter(({ type }) => type === 'like')).toMatchObject([{ user: author }]);
  expect(files.flatMap(({ warnings }) => warnings)).toEqual(['private and direct statuses were left out']);
});

it("reads Reddit's export as its owner's, and opens no messages", async () => {
  const thread = 'https://www.reddit.com/r/sky/comments/p1/hail/';
  const date = '2024-05-01 12:00:00 UTC';
  const { posts, files } = await read(
    zipOf({
      'checkfile.csv': 'filename,sha256\n',
      'comments.csv': `id,permalink,date,ip,subreddit,gildings,link,parent,body,media\nc1,${thread}c1/,${date},,sky,0,${thread},,First,\nc2,${thread}c2/,${date},,sky,0,${thread},c1,Second,\n`,
      'messages.csv': `id,permalink,thread_id,date,ip,from,to,subject,body\nm1,,m1,${date},,bo,ada,Hello,A secret\n`,
      'posts.csv': `id,permalink,date,ip,subreddit,gildings,title,url,body\np1,${thread},${date},,sky,0,Hail,https://a.org/,\n`,
      'statistics.csv': 'statistic,value\naccount name,Ada\nemail address,ada@example.org\n',
    }),
  );
  const own = { author: 'reddit:@ada', timeMs: TIME_MS, forum: 'sky' };
  expect(posts).toMatchObject([
    { key: 'reddit:t1_c1', ...own, replyTo: 'reddit:t3_p1', urls: [] },
    { key: 'reddit:t1_c2', ...own, replyTo: 'reddit:t1_c1', thread: 'reddit:t3_p1' },
    { key: 'reddit:t3_p1', ...own, text: 'Hail', urls: ['https://a.org/'] },
  ]);
  expect(files).toHaveLength(3);
});

it("reads Tap's events", async () => {
  const event = (action, record) => ({
    id: 1,
    type: 'record',
    record: { did: 'did:plc:ada', collection: 'app.bsky.feed.post', rkey: action, action, record },
  });
  const { facts } = await readLines([
    event('create', { text: '#hail', createdAt: TIME }),
    event('delete'),
    { id: 3, type: 'identity', identity: { did: 'did:plc:ada', handle: 'ada.example', status: 'active' } },
  ]);
  expect(facts).toMatchObject([
    { key: `bluesky:${atUri('ada', 'create')}`, hashtags: ['hail'], timeMs: TIME_MS },
    { type: 'delete', key: `bluesky:${atUri('ada', 'delete')}` },
    { handle: 'ada.example' },
    { handle: 'ada.example', seenMs: TIME_MS },
  ]);
});

describe('graphs', () => {
  const gexf = (edges, type = 'directed') =>
    `<?xml version="1.0"?>\n<gexf><graph defaultedgetype="${type}">\n<nodes><node id="1" label="ada"/><node id="2" label="Bo &amp; Co"/></nodes>\n<edges>${edges}</edges></graph></gexf>`;

  it('reads GEXF and GraphML as follows', async () => {
    const graphml =
      '<graphml><key id="d0" for="node" attr.name="screen_name"/><key id="d1" for="node" attr.name="followers"/><graph edgedefault="directed"><node id="1"><data key="d0">ada</data><data key="d1">9</data></node><edge source="2" target="1"/></graph></graphml>';
    const [first, second] = [await read(gexf('<edge source="2" target="1"/>')), await read(graphml)];
    expect([first.follows, second.follows]).toEqual([['x:2>x:1'], ['x:2>x:1']]);
    expect(first.user).toMatchObject({
      'x:1': { handle: 'ada' },
      'x:2': { handle: undefined, name: 'Bo & Co' },
    });
    expect(second.user['x:1']).toMatchObject({ handle: 'ada', followers: 9 });
  });

  it('warns of edges that are of another kind, or have no direction', async () => {
    const { follows, report } = await read(
      gexf('<edge source="2" target="1"/><edge source="2" target="3" kind="retweet"/>', 'undirected'),
    );
    expect(follows).toEqual(['x:2>x:1', 'x:1>x:2']);
    expect(report.warnings).toEqual([
      expect.stringContaining('both ways'),
      expect.stringContaining('"retweet"'),
    ]);
  });

  it('names the line of a bad edge, and of an early end', async () => {
    const { report } = await read(gexf('<edge source="2"/>\n').replace('</edges></graph></gexf>', ''));
    expect(report.problems).toMatchObject([{ line: 4 }, { line: 5, cause: 'the file ends inside <edges>' }]);
  });
});

describe('wrappers', () => {
  it('unpacks xz, and says when it is cut short', async () => {
    const packed = readFileSync(new URL('fixtures/posts.csv.xz', import.meta.url));
    expect((await recordsIn(packed)).records).toContainEqual(
      expect.objectContaining({ id: '1', text: 'Hail #weather' }),
    );
    await expect(read(packed.subarray(0, 40))).rejects.toThrow(/xz data is damaged or cut short/);
  });

  it('says when a tar file is cut short', async () => {
    await expect(read(tarOf({ a: 'id,text\n1,a\n'.repeat(200) }).subarray(0, 1500))).rejects.toThrow(
      /tar data is damaged/,
    );
  });

  it('names SQLite, and the way to read it', async () => {
    await expect(read('SQLite format 3\0')).rejects.toThrow(/SQLite database.*sqlite3 -json/);
  });
});
