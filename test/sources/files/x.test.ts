import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile } from '../../support/files.ts';
import { read, readLines, readPaths } from './read.ts';
import { TIME, TIME_MS, v1Status, v2Post, zipOf } from './samples.ts';

const BO = { id_str: '2', screen_name: 'bo', followers_count: 99 };

describe('API v1.1', () => {
  const statuses = [v1Status('10', 'a &amp; b'), v1Status('11', 'c', { in_reply_to_status_id_str: '10' })];

  it.each([
    ['lines', statuses.map((status) => JSON.stringify(status)).join('\n')],
    ['an array', JSON.stringify(statuses)],
    ['an indented array', JSON.stringify(statuses, null, 2)],
    ['indented objects in a row', statuses.map((status) => JSON.stringify(status, null, 2)).join('\n')],
    ['objects with nothing between', statuses.map((status) => JSON.stringify(status)).join('')],
    ['a search page', JSON.stringify({ statuses, search_metadata: {} }, null, 1)],
    ['Python dictionaries', statuses.map((status) => JSON.stringify(status).replaceAll('"', "'")).join('\n')],
  ])('reads %s', async (_, content) => {
    const { posts, user, report } = await read(content);
    expect(posts).toMatchObject([
      { key: 'x:10', author: 'x:1', timeMs: TIME_MS, text: 'a & b' },
      { key: 'x:11', replyTo: 'x:10' },
    ]);
    expect(user['x:1']).toMatchObject({ handle: 'ada', followers: 10 });
    expect(report).toMatchObject({ format: 'X API v1.1', rows: 2, skipped: 0 });
  });

  it('imports a status whose entities are empty or missing', async () => {
    const { posts } = await readLines([v1Status('1', 'a', { entities: {} }), v1Status('2', 'b')]);
    expect(posts.map(({ hashtags }) => hashtags)).toEqual([[], []]);
  });

  it("finds a retweet's hashtags on its original, and leaves the retweet bare", async () => {
    const entities = { hashtags: [{ text: 'first' }, { text: 'last' }] };
    const original = v1Status('9', '#first and #last', { user: BO, entities, retweet_count: 4 });
    const { posts, context } = await readLines([
      v1Status('10', 'RT @bo: #first and #la…', { retweeted_status: original, retweet_count: 4 }),
    ]);
    expect(posts).toMatchObject([{ repostOf: 'x:9', text: undefined, reposts: undefined, hashtags: [] }]);
    expect(context).toMatchObject([{ key: 'x:9', author: 'x:2', reposts: 4, hashtags: ['first', 'last'] }]);
  });

  it('reads extended_tweet, and takes no link to the post itself', async () => {
    const self = { urls: [{ expanded_url: 'https://twitter.com/i/web/status/10' }] };
    const extended_tweet = {
      full_text: 'all of it #rain',
      entities: { hashtags: [{ text: 'rain' }], ...self },
    };
    const { posts } = await readLines([
      v1Status('10', 'all… https://t.co/a', { entities: self, extended_tweet }),
    ]);
    expect(posts).toMatchObject([{ text: 'all of it #rain', hashtags: ['rain'], urls: [] }]);
  });

  it('takes "RT @bo:" for a repost, not a mention', async () => {
    const entities = { user_mentions: [{ ...BO, indices: [3, 6] }] };
    const { posts, context } = await readLines([v1Status('10', 'RT @bo: hello', { entities })]);
    expect(posts).toMatchObject([{ repostOf: context[0].key, mentions: [] }]);
    expect(context).toMatchObject([{ author: 'x:2', text: 'hello', mentions: [] }]);
  });

  it('explains notices, deletions and repeats', async () => {
    const { report, facts } = await readLines([
      statuses[0],
      { limit: { track: 5 } },
      statuses[0],
      { delete: { status: { id_str: '3' } } },
    ]);
    expect(facts.at(-1)).toEqual({ type: 'delete', target: 'post', key: 'x:3' });
    expect(report.notes).toEqual([
      'notices from the stream: 1',
      'rows that repeat a post: 1',
      'deletions: 1',
    ]);
  });
});

describe('API v2', () => {
  const users = [{ id: '1', username: 'ada', public_metrics: { followers_count: 10, tweet_count: 3 } }];
  const replyTo = (id) => ({ referenced_tweets: [{ type: 'replied_to', id }] });

  it('keeps a root that two pages include as one context post', async () => {
    const page = (id) => ({
      data: [v2Post(id, 'reply', replyTo('9'))],
      includes: { users, tweets: [v2Post('9', 'root')] },
    });
    const { posts, context, user, report } = await readLines([
      page('10'),
      { meta: { result_count: 0 } },
      { errors: [{ title: 'operational-disconnect' }] },
      page('11'),
    ]);
    expect(posts).toMatchObject([{ replyTo: 'x:9' }, { replyTo: 'x:9' }]);
    expect(context).toMatchObject([{ key: 'x:9', text: 'root' }]);
    expect(user['x:1']).toMatchObject({ handle: 'ada', followers: 10, posts: 3 });
    expect(report.notes).toEqual([
      'pages with no results: 1',
      'error messages from the API: 1',
      'posts seen only inside others, kept as context: 1',
    ]);
  });

  it('keeps the reference to a parent that is absent', async () => {
    const { post } = await readLines([v2Post('1', 'A'), v2Post('3', 'C', replyTo('2'))]);
    expect([Object.keys(post), post['x:3'].replyTo]).toEqual([['x:1', 'x:3'], 'x:2']);
  });

  it.each([
    ['tweet', 'retweet_count'],
    ['post', 'repost_count'],
  ])('reads long posts in the vocabulary of the %s', async (word, count) => {
    const note = { text: 'long #rain', entities: { hashtags: [{ tag: 'rain' }] } };
    const data = {
      id: '10',
      text: 'lo…',
      [`note_${word}`]: note,
      [`referenced_${word}s`]: [{ type: 'quoted', id: '9' }],
      public_metrics: { [count]: 2 },
    };
    const { posts, context } = await readLines([
      { data, includes: { [`${word}s`]: [v2Post('9', 'quoted')] } },
    ]);
    expect(posts).toMatchObject([{ text: 'long #rain', hashtags: ['rain'], reposts: 2, quoteOf: 'x:9' }]);
    expect(context).toHaveLength(1);
  });

  it('takes "RT @bo:" for a repost when references were not asked for', async () => {
    const { posts, context } = await readLines([{ data: [v2Post('10', 'RT @bo: hello')] }]);
    expect(posts).toMatchObject([{ repostOf: context[0].key, mentions: [] }]);
  });

  it('counts an edited post once, and links replies to it', async () => {
    const data = [
      v2Post('1', 'tpyo'),
      v2Post('2', 'typo!', { edit_history_tweet_ids: ['1', '2'] }),
      v2Post('3', 'ha', replyTo('2')),
    ];
    expect((await readLines([{ data }])).posts).toMatchObject([
      { key: 'x:1' },
      { key: 'x:3', replyTo: 'x:1' },
    ]);
  });

  it("reads twarc's flattened posts", async () => {
    const original = {
      type: 'retweeted',
      ...v2Post('9', 'whole #rain', { author_id: '2', author: { id: '2', username: 'bo' } }),
    };
    const { posts, context, user } = await readLines([
      v2Post('10', 'RT @bo: who…', { author: users[0], referenced_tweets: [original] }),
    ]);
    expect(posts).toMatchObject([{ repostOf: 'x:9' }]);
    expect(context).toMatchObject([{ author: 'x:2', hashtags: ['rain'] }]);
    expect(user['x:2'].handle).toBe('bo');
  });

  it('joins separate data and users files', async () => {
    const paths = [
      scratchFile('data_1.json', JSON.stringify([v2Post('10', 'a')])),
      scratchFile('users_1.json', JSON.stringify({ users, tweets: [v2Post('9', 'b')] })),
    ];
    const { posts, context, user } = await readPaths(paths);
    expect([posts.length, context.length, user[posts[0].author].handle]).toEqual([1, 1, 'ada']);
  });

  it("reads twarc's lists of followers as follows", async () => {
    const { follows } = await readLines([
      { data: users, __twarc: { url: 'https://api.twitter.com/2/users/5/followers?a=b' } },
    ]);
    expect(follows).toEqual(['x:1>x:5']);
  });
});

describe('Zeeschuimer', () => {
  function capture(result, legacy = {}) {
    const data = {
      rest_id: '10',
      core: { user_results: { result } },
      legacy: { full_text: 'a', user_id_str: '1', ...legacy },
    };
    return { source_platform: 'twitter.com', data };
  }

  it.each([
    ['under core', { rest_id: '1', core: { screen_name: 'ada' }, legacy: {} }, 'ada'],
    ['under legacy', { rest_id: '1', legacy: { screen_name: 'ada' } }, 'ada'],
    ['by id alone', undefined, undefined],
  ])('finds the author %s', async (_, author, handle) => {
    const { posts, user } = await readLines([capture(author)]);
    expect([posts[0].author, user['x:1'].handle]).toEqual(['x:1', handle]);
  });

  it('unwraps a retweeted long post', async () => {
    const note_tweet = {
      note_tweet_results: { result: { text: 'long #rain', entity_set: { hashtags: [{ text: 'rain' }] } } },
    };
    const tweet = { rest_id: '9', legacy: { full_text: 'lo', user_id_str: '2' }, note_tweet };
    const { context } = await readLines([capture({}, { retweeted_status_result: { result: { tweet } } })]);
    expect(context).toMatchObject([{ key: 'x:9', author: 'x:2', text: 'long #rain', hashtags: ['rain'] }]);
  });

  it('fails when nothing can be read', async () => {
    await expect(readLines([{ source_platform: 'tiktok.com', data: { id: '1' } }])).rejects.toThrow(
      /line 1: .*"tiktok.com"/,
    );
  });
});

describe('the account archive', () => {
  const script = (name, items) => `window.YTD.${name}.part0 = ${JSON.stringify(items, null, 2)}`;
  const account = script('account', [{ account: { accountId: '1', username: 'ada' } }]);
  const tweets = script('tweets', [
    { tweet: { id_str: '10', full_text: 'a #rain', created_at: TIME, favorite_count: '3' } },
  ]);

  it('reads posts, follows and likes from the zip, and nothing private', async () => {
    const { posts, follows, facts, files } = await read(
      zipOf({
        'data/tweets.js': tweets,
        'data/follower.js': script('follower', [{ follower: { accountId: '2' } }]),
        'data/following.js': script('following', [{ following: { accountId: '3' } }]),
        'data/like.js': script('like', [{ like: { tweetId: '9' } }]),
        'data/community-tweet.js': script('community_tweet', []),
        'data/direct-messages.js': script('direct_messages', [{ id: '5', text: 'secret' }]),
        'data/account.js': account,
        'assets/js/main.js': 'alert(1)',
      }),
    );
    expect(posts).toMatchObject([{ author: 'x:1', likes: 3, hashtags: ['rain'] }]);
    expect(follows).toEqual(['x:2>x:1', 'x:1>x:3']);
    expect(facts).toContainEqual({ type: 'like', user: 'x:1', post: 'x:9' });
    expect(files.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  it('finds the owner beside a part, or says that it could not', async () => {
    const path = scratchFile('tweets.js', tweets);
    expect((await readPaths([path])).report.warnings).toEqual([expect.stringContaining('account.js')]);
    writeFileSync(join(dirname(path), 'account.js'), account);
    expect((await readPaths([path])).posts[0].author).toBe('x:1');
  });

  it('never runs the script', async () => {
    const { posts } = await read(`${tweets}; globalThis.wasRun = true`);
    expect([posts.length, globalThis.wasRun]).toEqual([1, undefined]);
  });
});
