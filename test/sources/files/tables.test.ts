import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { scratchFile } from '../../support/files.ts';
import { read, readLines, readPaths } from './read.ts';
import { atUri, TIME, TIME_MS, workbookOf } from './samples.ts';

const POST = { key: 'x:10', timeMs: TIME_MS, text: 'Hi #rain' };

function csv(...rows) {
  const cell = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? ''))]
    .map((cells) => `${cells.map(cell).join(',')}\n`)
    .join('');
}

describe("each tool's columns", () => {
  it.each([
    [
      'rtweet',
      {
        user_id: 'x12345',
        status_id: '10',
        created_at: '2024-05-01 12:00:00',
        screen_name: 'ada',
        text: 'Hi #rain',
        favorite_count: '3',
        'urls_t.co': 'NA',
      },
      'x:12345',
    ],
    [
      'twitteR',
      {
        text: 'Hi #rain',
        favoriteCount: '3.0',
        created: TIME,
        id: '10',
        statusSource: 'web',
        screenName: 'ada',
      },
      'x:@ada',
    ],
    [
      'twarc-csv',
      {
        id: '10',
        'referenced_tweets.replied_to.id': '',
        author_id: '1',
        created_at: TIME,
        text: 'Hi #rain',
        'public_metrics.like_count': '3',
        'author.username': 'ada',
      },
      'x:1',
    ],
    [
      'TAGS',
      {
        id_str: '10',
        from_user: 'ada',
        text: 'Hi #rain',
        created_at: 'Wed May 01 12:00:00 +0000 2024',
        time: '01/05/2024 13:00',
        from_user_id_str: '1',
        favorite_count: '3',
        entities_str: '{"hashtags":[{"text":"rain"}]}',
      },
      'x:1',
    ],
    [
      'snscrape',
      {
        id: '10',
        date: '2024-05-01 12:00:00+00:00',
        renderedContent: '',
        content: 'Hi #rain',
        likeCount: '3',
        user: `{'username': 'ada', 'id': 1384467840477003782, 'displayname': "A'\\xa0", 'verified': None}`,
      },
      'x:1384467840477003782',
    ],
    [
      '4CAT',
      {
        id: '10',
        thread_id: '10',
        unix_timestamp: '1714564800',
        body: 'Hi #rain',
        author: 'ada',
        author_id: '1',
        like_count: '3',
        is_retweet: 'no',
      },
      'x:1',
    ],
    [
      'twint',
      {
        id: '10',
        date: '2024-05-01',
        time: '14:00:00',
        timezone: '+0200',
        user_id: '1',
        username: 'ada',
        tweet: 'Hi #rain',
        likes_count: '3',
        reply_to: '[]',
        user_rt_id: '',
      },
      'x:1',
    ],
    [
      'posts',
      { '': '0', 'Tweet URL': 'https://x.com/ada/status/10', ' DATE ': TIME, Text: 'Hi #rain', Likes: '3' },
      'x:@ada',
    ],
  ])('reads %s', async (tool, row, author) => {
    const { posts, user, report } = await read(csv(row));
    expect(posts).toMatchObject([{ ...POST, author, likes: 3, hashtags: ['rain'], replyTo: undefined }]);
    expect(user[author].handle).toBe('ada');
    expect(report).toMatchObject({ format: `${tool} CSV`, warnings: [] });
  });

  it("takes no row of totals for a post, and no spreadsheet's error for a hashtag", async () => {
    const { posts, report } = await read('id,user,text,likes\n1,ada,#NAME?,2\nTotal,,,2\n');
    expect(posts).toMatchObject([{ key: 'x:1', hashtags: [] }]);
    expect(report.problems).toMatchObject([{ line: 3 }]);
  });

  it("reads a data frame of Bluesky's or Mastodon's payloads", async () => {
    const view = {
      uri: atUri('ada', 'a'),
      'record.text': 'a',
      'record.facets': "[{'features': [{'tag': 'rain'}]}]",
      likeCount: '3',
    };
    const status = {
      id: '1',
      content: '<p>#rain</p>',
      account: "{'acct': 'ada@one.example'}",
      reblogs_count: '0',
      favourites_count: '3',
    };
    expect((await read(csv(view))).posts).toMatchObject([
      { author: 'bluesky:did:plc:ada', hashtags: ['rain'], likes: 3 },
    ]);
    expect((await read(csv(status))).posts).toMatchObject([
      { author: 'mastodon:ada@one.example', hashtags: ['rain'], likes: 3 },
    ]);
  });

  it('reads a table of users', async () => {
    expect((await read('id,screen_name,followers_count\n1,ada,10\n')).user).toMatchObject({
      'x:1': { handle: 'ada', followers: 10 },
    });
  });

  it('lists the columns of an unknown table, which --map then places', async () => {
    const table = 'Wer;Was;Wann\nada;Hi #rain;01.05.2024 12:00\n';
    await expect(read(table)).rejects.toThrow(/"Wer", "Was", "Wann".*--map text=COLUMN/);
    await expect(read(table, { map: ['text=Nix'] })).rejects.toThrow(/--map names "Nix"/);
    await expect(read(table, { map: ['txet=Was'] })).rejects.toMatchObject({ kind: 'usage' });
    const { posts } = await read(table, { map: ['author=Wer', 'text=was', 'created_at=Wann'] });
    expect(posts).toMatchObject([{ author: 'x:@ada', hashtags: ['rain'], timeMs: TIME_MS }]);
  });

  it('maps the keys of JSON objects too', async () => {
    const { posts } = await readLines([{ nr: 10, what: { words: 'Hi #rain' }, date: TIME }], {
      map: ['id=nr', 'text=what.words'],
    });
    expect(posts).toMatchObject([POST]);
  });
});

describe('cells', () => {
  it.each([
    'a b',
    'a, b',
    '#a#b',
    'a|b',
    '["a","b"]',
    "['a', 'b']",
    "[u'a', u'b']",
    "['a' 'b']",
    '[a, b]',
    'c("a", "b")',
    "[{'text': 'a', 'x': None}, {'text': 'b'}]",
    '[{"tag":"a"},{"tag":"b"}]',
  ])('reads the list %s', async (hashtags) => {
    expect((await read(csv({ id: '1', text: 'hi', hashtags }))).posts[0].hashtags).toEqual(['a', 'b']);
  });

  it('keeps commas inside an address, quoted or not', async () => {
    const { posts } = await read(
      'id,text,urls,lang\n1,a,"https://a.org/1,2,https://b.org/",en\n2,b,https://a.org/?t=1,2,en\n',
    );
    expect(posts.map(({ urls }) => urls)).toEqual([
      ['https://a.org/1,2', 'https://b.org/'],
      ['https://a.org/?t=1,2'],
    ]);
  });

  it.each([
    ['8.0', 8],
    ['8,0', 8],
    ['1,234', 1234],
    ['1.234', 1234],
    ['1 234 567', 1234567],
    ['1,234.00', 1234],
    ['1.2K', 1200],
    ['3M', 3e6],
    ['1e+05', 1e5],
    ['１２', 12],
    ['NA', undefined],
    ['#DIV/0!', undefined],
  ])('reads the count %s', async (likes, count) => {
    expect((await read(csv({ id: '1', text: 'hi', likes }))).posts[0].likes).toBe(count);
  });

  it('names the line of a bad row, counting line breaks inside cells', async () => {
    const { posts, report } = await read(
      'id,text,likes\n1,"two\nlines",1\n2,b,many\n3,c,d,4\n4,"stray,1\n5,"e",1\n6,"cut\nshort',
    );
    expect(posts.map(({ text }) => text)).toEqual(['two\nlines', '"stray', 'e']);
    expect(report.problems).toEqual([
      { line: 4, cause: '"many" is not a count' },
      { line: 5, cause: 'expected 3 cells as in the header, not 4' },
      { line: 8, cause: expect.stringContaining('quote is not closed') },
    ]);
  });
});

describe('ids', () => {
  it('takes a rounded id from the link to the post', async () => {
    const { posts } = await read(
      csv(
        { id: '7.27E+17', text: 'a', url: 'https://twitter.com/a/status/727189530466459649' },
        { id: '727189530466459600', text: 'b', url: 'https://twitter.com/a/status/727189530466459650' },
        { id: '727189530466459651', text: 'c', url: 'https://twitter.com/a/status/727189530466459001' },
      ),
    );
    expect(posts.map(({ key }) => key)).toEqual([
      'x:727189530466459649',
      'x:727189530466459650',
      'x:727189530466459651',
    ]);
  });

  it('merges no posts or people whose ids were rounded, and warns', async () => {
    const { posts, report } = await read(
      'id,user_id,screen_name,text\n7.27E+17,1.1E+17,ada,a\n7.27E+17,1.1E+17,bo,b\n',
    );
    expect(posts.map(({ author }) => author)).toEqual(['x:@ada', 'x:@bo']);
    expect(report.warnings).toEqual([expect.stringContaining('spreadsheet rounded')]);
  });

  it('links a reply whose parent id became a float', async () => {
    const { posts } = await read(
      'id,text,inReplyToTweetId\n1397032142790600001,b,1.3970321427905454e+18\n1397032142790545411,a,\n',
    );
    expect(posts[0].replyTo).toBe('x:1397032142790545411');
  });

  it('gives a row with no id the same one however its time is spelt', async () => {
    const [first, second] = await Promise.all(
      [TIME, '1 May 2024 12:00'].map((date) =>
        read(csv({ user: 'ada', date, text: 'a' }, { user: 'ada', date, text: 'b' })),
      ),
    );
    expect(first.posts).toHaveLength(2);
    expect(second.posts).toEqual(first.posts);
  });
});

describe('reposts', () => {
  const long = `${'A long remark on the weather. '.repeat(4)}#first #last`;
  const cut = `RT @Bo: ${long.slice(0, -2)}…`;

  it("gives rtweet's original its own author, counts and hashtags", async () => {
    const row = {
      user_id: '1',
      status_id: '10',
      text: long,
      is_retweet: 'TRUE',
      favorite_count: '0',
      retweet_count: '4',
      hashtags: 'first',
      mentions_user_id: '2 3',
      retweet_status_id: '9',
      retweet_text: long,
      retweet_favorite_count: '6',
      retweet_user_id: '2',
      retweet_screen_name: 'bo',
      retweet_followers_count: '99',
    };
    const { posts, context, user } = await read(csv(row));
    expect(posts).toMatchObject([{ repostOf: 'x:9', text: undefined, reposts: undefined, mentions: [] }]);
    expect(context).toMatchObject([
      { author: 'x:2', likes: 6, reposts: 4, hashtags: ['first', 'last'], mentions: ['x:3'] },
    ]);
    expect(user['x:2']).toMatchObject({ handle: 'bo', followers: 99 });
  });

  it('finds an original by its words, even in a later file', async () => {
    const paths = [
      csv({ id: '10', user: 'ada', text: cut }),
      csv({ id: '9', user: 'bo', text: long }, { id: '8', user: 'cy', text: long }),
    ];
    const { post, context } = await readPaths(paths.map((content) => scratchFile('day.csv', content)));
    expect([post['x:10'].repostOf, context]).toEqual(['x:9', []]);
  });

  it('lets reposts share one stand-in for an absent original', async () => {
    const { posts, context } = await read(
      csv({ id: '10', user: 'ada', text: cut }, { id: '11', user: 'cy', text: cut }),
    );
    expect(context).toMatchObject([{ author: 'x:@bo', hashtags: ['first'], mentions: [] }]);
    expect(posts.map(({ repostOf }) => repostOf)).toEqual([context[0].key, context[0].key]);
  });

  it('believes a column that says a row is no repost', async () => {
    expect(
      (await read(csv({ id: '1', text: 'RT @bo: hi', is_retweet: 'FALSE' }))).posts[0].repostOf,
    ).toBeUndefined();
  });

  it('reads flat JSON with bare 64-bit ids', async () => {
    const { posts, context, user } = await read(
      '[{"id":1390088382659895296,"text":"RT @bo: #rain","user_id":1,"retweet_id":1390027514332991489,"retweet_user_id":2,"hash_tags":[{"text":"rain"}],"user_mentions":[{"id":2}]}]',
    );
    expect(posts).toMatchObject([{ key: 'x:1390088382659895296', repostOf: 'x:1390027514332991489' }]);
    expect(context).toMatchObject([{ author: 'x:2', hashtags: ['rain'], mentions: [] }]);
    expect(user['x:2'].handle).toBe('bo');
  });
});

describe('other containers', () => {
  it.each([
    ['columns', { id: { 0: 10 }, date: { 0: TIME_MS }, text: { 0: 'Hi #rain' } }],
    ['index', { 0: { id: 10, date: TIME_MS, text: 'Hi #rain' } }],
    ['split', { columns: ['id', 'date', 'text'], data: [[10, TIME_MS, 'Hi #rain']] }],
  ])('reads a data frame saved as JSON by %s', async (_, frame) => {
    expect((await readLines([frame])).posts).toMatchObject([POST]);
  });

  it("reads a workbook's known sheets, with exact numbers and day-number dates", async () => {
    const rows = [
      ['Export'],
      [],
      ['id', 'likes', 'date', 'text'],
      [{ number: '727189530466459649' }, null, { number: 45413.5 }, 'a &amp; b_x000D_\nc'],
      ['11', { number: 3 }, TIME, { inline: 'd' }],
    ];
    const { posts, report } = await read(workbookOf({ Notes: [['made', 'today']], Posts: rows }));
    expect(posts).toMatchObject([
      { key: 'x:727189530466459649', timeMs: TIME_MS, text: 'a & b\nc' },
      { likes: 3, text: 'd' },
    ]);
    expect(report.warnings).toContainEqual(expect.stringContaining('sheet "Notes"'));
  });

  it('reads the dates of a workbook that counts from 1904', async () => {
    const workbook = workbookOf(
      {
        Posts: [
          ['text', 'date'],
          ['a', { number: 43951.5 }],
        ],
      },
      'date1904="1"',
    );
    expect((await read(workbook)).posts[0].timeMs).toBe(TIME_MS);
  });

  it('reads Parquet across row groups', async () => {
    const columnData = [
      { name: 'id', data: [727189530466459649n, 11n], type: 'INT64' },
      { name: 'text', data: ['Hi #rain', 'b'], type: 'STRING' },
      { name: 'created_at', data: [new Date(TIME), null], type: 'TIMESTAMP' },
    ];
    const { posts } = await read(new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 1 })));
    expect(posts).toMatchObject([{ ...POST, key: 'x:727189530466459649' }, { key: 'x:11' }]);
  });
});
