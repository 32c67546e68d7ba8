import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { read, readLines } from './read.ts';
import { atUri, csv, TIME, TIME_MS, workbookOf } from './samples.ts';

const POST = { key: 'x:10', timeMs: TIME_MS, text: 'Hi #rain' };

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

  it('reads Sentiment140, which has no header', async () => {
    const { posts } = await read('"0","10","Wed May 01 05:00:00 PDT 2024","NO_QUERY","ada","Hi #rain"\n');
    expect(posts).toMatchObject([{ ...POST, author: 'x:@ada' }]);
  });

  it("restores the letters that R escapes, and takes no user's handle for a parent", async () => {
    const { posts } = await read('id,text,in_reply_to\n727189530466459649,#<U+96E8> <U+0001F600>,ada\n');
    expect(posts).toMatchObject([{ text: '#雨 😀', hashtags: ['雨'], replyTo: undefined }]);
  });

  it('reads a table of users', async () => {
    expect((await read('id,username,tweets,followers,likes\n1,ada,5,10,2\n')).user['x:1'].posts).toBe(5);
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
