import { describe, expect, it } from 'vitest';
import { read, readLines } from './read.ts';
import { atUri, blueskyView, commit, TIME, TIME_MS, toot } from './samples.ts';

const ROOT = atUri('bo', 'root');
const facet = (byteStart, byteEnd, feature) => ({ index: { byteStart, byteEnd }, features: [feature] });

describe('Bluesky', () => {
  const events = [
    commit('feed.post', 'a', {
      text: 'hi',
      createdAt: TIME,
      langs: ['en'],
      reply: { parent: { uri: ROOT } },
    }),
    commit('feed.repost', 'b', { subject: { uri: ROOT }, createdAt: TIME }),
    commit('feed.like', 'c', { subject: { uri: ROOT } }),
    commit('graph.follow', 'd', { subject: 'did:plc:bo' }),
    commit('graph.follow', 'd', undefined, 'delete'),
    commit('graph.block', 'e', { subject: 'did:plc:bo' }),
    {
      did: 'did:plc:ada',
      time_us: TIME_MS * 1000,
      kind: 'identity',
      identity: { handle: 'ada.example.org' },
    },
    { did: 'did:plc:bo', kind: 'identity', identity: { handle: 'handle.invalid' } },
    { did: 'did:plc:bo', kind: 'account', account: { active: false, status: 'deactivated' } },
    { did: 'did:plc:cy', kind: 'account', account: { active: false, status: 'deleted' } },
  ];
  const secondWire = events.map(({ kind, commit, time_us, ...rest }) => ({
    $type: 'message',
    payload: { $type: `network.bsky.jetstream.subscribeEvents#${kind}`, time: TIME, ...rest, ...commit },
  }));

  it.each([
    ['first', events],
    ['second', secondWire],
  ])("reads Jetstream's %s wire", async (_, lines) => {
    const { facts, report } = await readLines(lines);
    const [author, root, follow] = ['did:plc:ada', ROOT, atUri('ada', 'd', 'graph.follow')].map(
      (id) => `bluesky:${id}`,
    );
    expect(facts).toMatchObject([
      { key: `bluesky:${atUri('ada', 'a')}`, author, timeMs: TIME_MS, lang: 'en', replyTo: root },
      { author, repostOf: root },
      { type: 'like', user: author, post: root },
      { type: 'follow', follower: author, followee: 'bluesky:did:plc:bo', key: follow },
      { type: 'delete', target: 'follow', key: follow },
      { type: 'user', key: author, handle: 'ada.example.org' },
      { type: 'account', active: false, key: 'bluesky:did:plc:bo' },
      { type: 'account', active: false, key: 'bluesky:did:plc:cy' },
    ]);
    expect(report.notes).toContainEqual(expect.stringMatching(/other things.*: 2/));
  });

  it('takes values from facets whatever their offsets, and drops overlaps', async () => {
    const piled = Array.from({ length: 200 }, (_, index) => facet(9, 10, { tag: `spam${index}` }));
    const facets = [
      facet(1, 5, { tag: 'ai' }),
      ...piled,
      facet(20, 999, { uri: 'https://example.org/whole' }),
      facet(6, 8, { did: 'did:plc:bo' }),
    ];
    const { posts } = await readLines([
      commit('feed.post', 'a', { text: 'é😀 #ai', facets, tags: ['extra'] }),
    ]);
    expect(posts).toMatchObject([
      {
        hashtags: ['ai', 'spam0', 'extra'],
        urls: ['https://example.org/whole'],
        mentions: ['bluesky:did:plc:bo'],
      },
    ]);
  });

  it('does not believe a time in the future', async () => {
    const { posts } = await readLines([
      commit('feed.post', 'a', { text: '', createdAt: '2099-01-01T00:00:00Z' }),
    ]);
    expect(posts[0].timeMs).toBe(TIME_MS);
  });

  it('reads a search page, with quoted posts as context', async () => {
    const { record: value, ...quoted } = blueskyView('bo', 'root');
    const embed = {
      record: { record: { uri: ROOT } },
      media: { external: { uri: 'https://example.org/card' } },
    };
    const view = blueskyView(
      'ada',
      'a',
      { embed },
      { likeCount: 2, embed: { record: { record: { ...quoted, value } } } },
    );
    const { posts, context, user } = await readLines([{ posts: [view], cursor: '1' }]);
    expect(posts).toMatchObject([{ likes: 2, quoteOf: context[0].key, urls: ['https://example.org/card'] }]);
    expect(user[context[0].author].handle).toBe('bo.example.org');
  });

  it('reads a repost in a feed', async () => {
    const reason = { by: { did: 'did:plc:ada' }, indexedAt: TIME };
    const { posts, context } = await readLines([{ feed: [{ post: blueskyView('bo', 'root'), reason }] }]);
    expect(posts).toMatchObject([{ author: 'bluesky:did:plc:ada', repostOf: context[0].key }]);
  });

  it('reads a thread up and down, and says what it lacks', async () => {
    const replies = [
      { post: blueskyView('cy', 'c', {}, { replyCount: 4 }) },
      { uri: atUri('di', 'd'), blocked: true },
    ];
    const thread = { post: blueskyView('ada', 'a'), parent: { post: blueskyView('bo', 'root') }, replies };
    const { posts, report } = await readLines([{ thread }]);
    expect(posts).toHaveLength(3);
    expect(report.notes).toEqual([
      'replies that the thread counts but does not hold: 4',
      'blocked or deleted posts: 1',
    ]);
  });

  it.each([
    ['followers', 'bluesky:did:plc:bo>bluesky:did:plc:ada'],
    ['follows', 'bluesky:did:plc:ada>bluesky:did:plc:bo'],
  ])('reads a page of %s', async (list, follow) => {
    expect(
      (await readLines([{ subject: { did: 'did:plc:ada' }, [list]: [{ did: 'did:plc:bo' }] }])).follows,
    ).toEqual([follow]);
  });
});

describe('Mastodon', () => {
  const tagLink = (tag) =>
    `<a href="https://one.example/tags/x" class="mention hashtag">#<span>${tag}</span></a>`;

  it('reads hashtags from the HTML, where they keep their accents', async () => {
    const statuses = ['Zähler', 'Zahler', 'Za\u0308hler'].map((tag, index) =>
      toot(`${index}`, `<p>${tagLink(tag)}</p>`, { tags: [{ name: 'zahler' }] }),
    );
    const { posts } = await read(JSON.stringify(statuses));
    expect(posts.map(({ hashtags }) => hashtags)).toEqual([['Zähler'], ['Zahler'], ['Zähler']]);
  });

  it('reads text, links, mentions and replies from a context', async () => {
    const content =
      '<p><a href="https://two.example/@bo">@<span>bo</span></a> a &amp; b<br>c</p><p><a href="https://example.org/long?a=1&amp;b=2">example.org/lo</a></p>';
    const reply = toot('2', content, {
      in_reply_to_id: '1',
      mentions: [{ id: '8', acct: 'bo@two.example' }],
    });
    const { posts } = await readLines([{ ancestors: [toot('1', '')], descendants: [reply] }]);
    expect(posts[1]).toMatchObject({
      text: '@bo a & b\nc\n\nexample.org/lo',
      urls: ['https://example.org/long?a=1&b=2'],
      mentions: ['mastodon:bo@two.example'],
      replyTo: 'mastodon:1',
    });
  });

  it('knows an account across servers, and keeps apart two with one local id', async () => {
    const accounts = [
      { id: '7', acct: 'ada', url: 'https://one.example/@ada' },
      { id: '9', acct: 'Ada@one.example' },
      { id: '7', acct: 'ada', url: 'https://two.example/@ada' },
    ];
    const { posts } = await readLines(accounts.map((account, index) => toot(`${index}`, '', { account })));
    expect(posts.map(({ author }) => author)).toEqual([
      'mastodon:ada@one.example',
      'mastodon:ada@one.example',
      'mastodon:ada@two.example',
    ]);
  });

  it('reads boosts and deletions from saved stream frames', async () => {
    const boost = toot('2', '', { reblog: toot('1', tagLink('rain'), { reblogs_count: 3 }) });
    const { posts, context, facts } = await readLines([
      { event: 'update', payload: JSON.stringify(boost) },
      { event: 'delete', payload: '109294719267373593' },
    ]);
    expect(posts).toMatchObject([{ repostOf: 'mastodon:1' }]);
    expect(context).toMatchObject([{ reposts: 3, hashtags: ['rain'] }]);
    expect(facts.at(-1).key).toBe('mastodon:109294719267373593');
  });
});

describe('Reddit', () => {
  const submission = {
    id: 's',
    title: 'Title',
    selftext: 'Body',
    url: 'https://example.org/a',
    author: 'Ada',
    subreddit: 'r',
    score: 5,
    created_utc: TIME_MS / 1000,
  };
  const comment = {
    id: 'c',
    body: '&gt; see [this](https://example.org/b_(c)).',
    parent_id: 't3_s',
    author: '[deleted]',
    subreddit: 'r',
    score: -2,
    created_utc: `${TIME_MS / 1000}`,
  };
  const expected = [
    {
      key: 'reddit:t3_s',
      author: 'reddit:@ada',
      text: 'Title\n\nBody',
      likes: 5,
      urls: ['https://example.org/a'],
      timeMs: TIME_MS,
    },
    {
      key: 'reddit:t1_c',
      author: undefined,
      replyTo: 'reddit:t3_s',
      likes: 0,
      urls: ['https://example.org/b_(c)'],
      timeMs: TIME_MS,
    },
  ];

  it('reads a dump', async () => {
    expect((await readLines([submission, comment])).posts).toMatchObject(expected);
  });

  it('reads listings, and counts what their stubs hide', async () => {
    const listing = (...children) => ({ kind: 'Listing', data: { children } });
    const replies = listing({ kind: 'more', data: { count: 12 } });
    const { posts, report } = await read(
      JSON.stringify([
        listing({ kind: 't3', data: submission }),
        listing({ kind: 't1', data: { ...comment, replies } }),
      ]),
    );
    expect(posts).toMatchObject(expected);
    expect(report.notes).toEqual(['"more" stubs: 1', expect.stringMatching(/: 12$/)]);
  });

  it('reads comments from a table', async () => {
    const { posts } = await read(
      'id,author,body,parent_id,link_id,created_utc,score\nc,Ada,hi,s,t3_s,1714564800,3\n',
    );
    expect(posts).toMatchObject([{ key: 'reddit:t1_c', replyTo: 'reddit:t3_s', timeMs: TIME_MS, likes: 3 }]);
  });

  it('reads simple threads', async () => {
    const { posts } = await readLines([
      { id: 'a', author_name: 'Ada', text: 'A', parent: null },
      { id: 'b', author_name: 'Bo', text: 'B', parent: 't3_a' },
    ]);
    expect(posts).toMatchObject([
      { key: 'reddit:a', replyTo: undefined },
      { author: 'reddit:@bo', replyTo: 'reddit:a' },
    ]);
  });
});

describe('a discussion document', () => {
  const messages = [1, 2, 3, 4].map((id) => ({ id, weight: id / 2, author: 'Ada', message: `@bo ${id}` }));
  const connection = (origin, destination, intention) => ({ origin, destination, intention });

  it('makes one thread of it, and answers of the connections that a thread cannot hold', async () => {
    const connections = [
      connection(2, 1, 'attack'),
      connection(1, 2, 'support'),
      connection(3, 2, 'noone'),
      connection(3, 1, 'attack'),
    ];
    const { posts, facts, user } = await read(JSON.stringify({ messages, connections }, null, 2));
    expect(posts).toMatchObject([
      { weight: 0.5, replyTo: undefined, mentions: [], properties: 'null' },
      { replyTo: 'x:1', stance: 'attack' },
      { replyTo: 'x:2', stance: 'none' },
      { replyTo: 'x:1', stance: undefined },
    ]);
    expect(facts.filter(({ type }) => type === 'answer')).toMatchObject([
      { from: 'x:1', to: 'x:2', stance: 'support' },
      { from: 'x:3', to: 'x:1', stance: 'attack' },
    ]);
    expect(user['x:@ada'].handle).toBe('Ada');
  });

  it('reports a connection that it cannot keep', async () => {
    const { report } = await readLines([
      { messages, connections: [connection(2, 1, 'mock'), connection(2, 9, 'attack')] },
    ]);
    expect(report.problems.map(({ cause }) => cause)).toEqual([
      expect.stringMatching(/"2" to "1" needs an intention/),
      expect.stringMatching(/"9" names a message that is not there/),
    ]);
  });
});
