import { describe, expect, it } from 'vitest';
import { jsonLines } from '../../support/files.ts';
import {
  BASE,
  csv,
  DATED,
  handleOf,
  idOf,
  iso,
  likesOf,
  parentOf,
  postIn,
  rowsOf,
  textOf,
  timeOf,
  urlOf,
} from './invented-rows.ts';
import { recordsIn } from './read.ts';

const collected = (row) => iso(Date.parse('2024-08-01T00:07:00Z') + row * 1000);
const joined = (row) => iso(Date.parse('2011-03-01T09:07:00Z') + (row % 3) * 9e9);

const FRAME = Object.entries({ ...DATED, content: textOf }).map(([name, cell]) => [
  name,
  Object.fromEntries(Array.from({ length: 12 }, (_, row) => [row, cell(row)])),
]);

describe('a file is read rightly and with no warning, in spite of', () => {
  it.each(
    Object.entries({
      'a better named time of collection': csv({ ...DATED, timestamp: collected }),
      "a better named time of the author's joining": csv({ ...DATED, created_at: joined }),
      "another network's count": csv({
        facebook_like_count: () => 0,
        ...DATED,
        likes: () => '',
        favs: likesOf,
      }),
      'the address of the page that was scraped': csv({
        ...BASE,
        date: timeOf,
        url: () => 'https://x.com/search?q=hail',
        website: urlOf,
      }),
      'ids under a misleading name, beside row numbers': csv({
        ...BASE,
        id: (row) => row,
        'ID (click to view)': idOf,
        date: timeOf,
      }),
      'being a data frame by columns': JSON.stringify(Object.fromEntries(FRAME)),
      'the text as HTML too': csv({
        'content.html': (row) => `<p>${textOf(row)}</p>`,
        'content.markdown': textOf,
        ...DATED,
        text: () => '',
      }),
      'a second wrapper': JSON.stringify({ took: 3, hits: { total: 12, hits: rowsOf(DATED) } }),
    }),
  )('%s', async (_, content) => {
    expect(await postIn(content)).toMatchObject({
      post: { id: idOf(7), authorId: '@bo', createdAt: timeOf(7), likes: 5 },
      warnings: [],
    });
  });
});

describe('where no id tells the time', () => {
  const onX = { sourcePlatform: 'x' };

  it("an account's time gives way", async () => {
    expect(await postIn(csv({ ...BASE, created_at: joined, date: timeOf }), 7, onX)).toMatchObject({
      post: { createdAt: timeOf(7) },
      warnings: [],
    });
  });

  it.each([
    ['the time of collection gives way', { timestamp: collected, date: timeOf }, '"timestamp" looks like'],
    [
      'a rival time is named',
      { created: timeOf, date: (row) => timeOf(40 - row * 3) },
      '--map createdAt=date',
    ],
    [
      'a date gets its time of day',
      { date: (row) => timeOf(row).slice(0, 10), Hrs: (row) => timeOf(row).slice(11, 19) },
      '"Hrs" was taken as timeOfDay',
    ],
  ])('%s, with a warning', async (_, columns, warning) => {
    expect(await postIn(csv({ ...BASE, ...columns }), 7, onX)).toMatchObject({
      post: { createdAt: timeOf(7) },
      warnings: expect.arrayContaining([expect.stringContaining(warning)]),
    });
  });
});

describe('a warning gives the --map for', () => {
  const { likes, ...uncounted } = DATED;
  const { text, ...wordless } = DATED;

  it.each([
    ['likes=favs', { ...DATED, likes: (row) => row, favs: likes }, { likes: 5 }],
    ['likes=like_label', { ...uncounted, like_label: (row) => `${likes(row)} Likes` }, { likes: 5 }],
    ['replyTo=answer_of', { ...DATED, answer_of: parentOf }, { replyTo: idOf(5) }],
    ['text=Label', { ...wordless, Label: text }, { id: idOf(7) }],
    ['quoteOf=original_tweet_id', { ...DATED, original_tweet_id: parentOf }, { quoteOf: idOf(5) }],
  ])('%s', async (pair, columns, post) => {
    const { warnings } = await postIn(csv(columns));
    expect(warnings.join()).toContain(pair.slice(pair.indexOf('=')));
    expect(await postIn(csv(columns), 7, { map: [pair] })).toMatchObject({ post, warnings: [] });
  });

  it("a count that is the author's, and is left out", async () => {
    const { post, warnings } = await postIn(csv({ ...uncounted, favourites: (row) => 900 + (row % 3) }));
    expect(post.likes).toBeUndefined();
    expect(warnings.join()).toContain('--map likes=favourites');
  });
});

describe('on Reddit', () => {
  const COMMENTS = { id: (row) => `c${row}x`, author: handleOf, date: timeOf, body: textOf, score: likesOf };
  const above = (row) => (row % 2 ? `c${row - 1}x` : 'p1abc');
  const subreddit = () => 'sky';

  it('the nearer of two parents is answered', async () => {
    const { post } = await postIn(
      csv({ ...COMMENTS, subreddit, comment_on: () => 'p1abc', reply_to: above }),
    );
    expect(post).toMatchObject({ replyTo: 't1_c6x', thread: 't3_p1abc' });
  });

  it("the submission's author and time are not the comment's", async () => {
    const thread = {
      submission_id: () => 'p1abc',
      submission_author: () => 'op',
      submission_created: () => timeOf(0),
    };
    const { post } = await postIn(csv({ ...thread, ...COMMENTS, subreddit, parent: above }));
    expect(post).toMatchObject({ authorId: expect.stringContaining('bo'), createdAt: timeOf(7) });
  });

  it("columns that never change within a thread are not the comment's", async () => {
    const { post } = await postIn(
      csv({
        id: (row) => row + 1,
        structure: (row) => (row % 2 ? `${row}_1` : row + 1),
        post_date: () => '2024-04-30',
        comm_date: timeOf,
        author: () => 'op',
        user: handleOf,
        comment: textOf,
        URL: () => 'https://www.reddit.com/r/sky/comments/p1abc/storm/',
      }),
    );
    expect(post).toMatchObject({
      authorId: expect.stringContaining('bo'),
      createdAt: timeOf(7),
      replyTo: 't1_p1abc_7',
    });
  });

  it('the post that top-level comments answer is the thread', async () => {
    const { post } = await postIn(csv({ ...COMMENTS, subreddit, parent: above, submission: () => 'p1abc' }));
    expect(post).toMatchObject({ replyTo: 't1_c6x', thread: 't3_p1abc' });
  });

  it('a submission has its body, author and address under any name', async () => {
    const { post } = await postIn(
      csv({
        title: (row) => `Storm number ${row}`,
        description: textOf,
        user_posted: handleOf,
        date: timeOf,
        thread: (row) => `https://www.reddit.com/r/sky/comments/p${row}abc/storm/`,
      }),
    );
    expect(post).toMatchObject({ id: 't3_p7abc', authorId: expect.stringContaining('bo') });
  });
});

it("keeps replies in JSON that only borrows X's keys", async () => {
  const user = (row) => ({ screen_name: handleOf(row) });
  const rows = rowsOf({ id: idOf, created_at: timeOf, user, full_text: textOf, in_reply_to: parentOf });
  expect((await postIn(jsonLines(rows))).post).toMatchObject({ replyTo: idOf(5) });
});

it("keeps quotes in JSON that only borrows X's keys", async () => {
  const user = (row) => ({ screen_name: handleOf(row) });
  const rows = rowsOf({ id: idOf, created_at: timeOf, user, text: textOf, quote_id: parentOf });
  expect((await postIn(jsonLines(rows))).post).toMatchObject({ quoteOf: idOf(5) });
});

it('takes the parent from its address when "replying_to" holds handles', async () => {
  const columns = {
    ...DATED,
    replying_to: (row) => handleOf(row + 1),
    reply_to_url: (row) => (row > 1 ? urlOf(row - 2) : ''),
  };
  expect(await postIn(csv(columns))).toMatchObject({ post: { replyTo: idOf(5) }, warnings: [] });
});

it("joins a Bluesky parent's DID and record key", async () => {
  const rows = `did,rkey,text,parent_did,parent_rkey\ndid:plc:bo,3kbbbbbbbbbb2,${textOf(7)},did:plc:ada,3kaaaaaaaaaa2\n`;
  expect((await postIn(rows)).post.replyTo).toBe('at://did:plc:ada/app.bsky.feed.post/3kaaaaaaaaaa2');
});

it('says when links name by DID the posts that rows name by handle', async () => {
  const rows = `url,text,reply_to\nhttps://bsky.app/profile/bo.test/post/3kb,${textOf(7)},at://did:plc:ada/app.bsky.feed.post/3ka\n`;
  expect((await postIn(rows)).warnings.join()).toContain('"reply_to" names posts by');
});

it('does not take the posting app for a second text', async () => {
  const columns = { ...DATED, 'Source of Tweet': () => 'Twitter for iPhone' };
  expect((await postIn(csv(columns))).warnings).toEqual([]);
});

it('doubts a time that is long after the ids were made', async () => {
  const { warnings } = await postIn(csv({ ...DATED, date: collected }));
  expect(warnings).toEqual([expect.stringContaining('the ids were made days earlier')]);
});

it('judges columns that are first filled after the sample', async () => {
  const from = (start, cell) => (row) => (row >= start ? cell(row) : null);
  const content = csv({ ...DATED, quoted: from(600, parentOf), extra: from(1200, parentOf) }, 1300);
  const { post, warnings } = await postIn(content, 1203);
  expect(post.quoteOf).toBe(idOf(1201));
  expect(warnings.join()).toContain('"extra"');
});

it('keeps the quote of an embedded post', async () => {
  const [user, quoted_tweet] = [{ id_str: '11', screen_name: 'bo' }, { id_str: idOf(1) }];
  const { post } = await postIn(jsonLines([{ id_str: idOf(7), text: textOf(7), user, quoted_tweet }]));
  expect(post.quoteOf).toBe(idOf(1));
});

it('finds the author of a web post that was cut down', async () => {
  const legacy = { full_text: textOf(7), created_at: timeOf(7) };
  const { post } = await postIn(jsonLines([{ rest_id: idOf(7), core: { screen_name: 'bo' }, legacy }]));
  expect(post).toMatchObject({ id: idOf(7), authorId: '@bo' });
});

it('does not take replies without their texts for follows', async () => {
  const ends = { from_user_name: handleOf, to_user_name: (row) => handleOf(row + 1) };
  const { records, report } = await recordsIn(
    csv({ id: idOf, date: timeOf, ...ends, retweet_count: likesOf }),
  );
  expect(records.filter(({ type }) => type === 'follow')).toEqual([]);
  expect(report.posts).toBe(12);
});

it("keeps the addresses' ids above a row of totals", async () => {
  const table = csv({ id: (row) => `key${row}`, ...BASE, date: timeOf, url: urlOf });
  expect((await postIn(`${table}\nTotal,,,60,,`)).post.id).toBe(idOf(7));
});
