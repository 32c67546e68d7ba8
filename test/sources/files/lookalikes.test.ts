import { describe, expect, it } from 'vitest';
import { jsonLines } from '../../support/files.ts';
import {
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

const userIdOf = (row) => String(22_577_886 + (row % 3));
const { tweet_id, ...UNNUMBERED } = DATED;

describe('a file is read rightly and with no warning, in spite of', () => {
  const kind = (row) => (parentOf(row) ? 'quote' : 'tweet');
  const origin = (cell) => (row) => parentOf(row) && cell(row - 2);
  const { user, ...UNSIGNED } = DATED;

  it.each([
    ["an id that is the author's", { ids: userIdOf, ...UNNUMBERED }, { authorId: userIdOf(7) }],
    ['a nameless target beside kinds', { ...DATED, type: kind, linked_id: parentOf }, { quoteOf: idOf(5) }],
    [
      "the original's handle and address",
      {
        ...UNSIGNED,
        url: urlOf,
        type: kind,
        'Origin Tweet URL': origin(urlOf),
        'Origin Tweet Handle': origin(handleOf),
      },
      { authorId: '@bo', quoteOf: idOf(5) },
    ],
  ])('%s', async (_, columns, post) => {
    expect(await postIn(csv(columns), 7, { sourcePlatform: 'x' })).toMatchObject({ post, warnings: [] });
  });

  it('handles where a parent should be, and no ids to compare them with', async () => {
    const { post, warnings } = await postIn(csv({ ...UNNUMBERED, inreplyto: (row) => handleOf(row + 1) }));
    expect([post.replyTo, warnings.filter((warning) => !warning.includes('assumed'))]).toEqual([
      undefined,
      [],
    ]);
  });

  it('handles that are called names', async () => {
    const author = { author_id: (row) => 22_577_886 + row, author_name: (row) => `ada_${row}` };
    const { records } = await recordsIn(csv({ ...UNSIGNED, ...author }));
    expect(records).toContainEqual(expect.objectContaining({ id: '22577893', handle: 'ada_7' }));
  });

  it("the timeline's owner beside the author", async () => {
    const author = (row) => ({ id: userIdOf(row), name: handleOf(row), nick: `The ${handleOf(row)}` });
    const owner = () => ({ id: '4411007', name: 'feed', nick: 'The Feed' });
    const { records } = await recordsIn(jsonLines(rowsOf({ ...UNSIGNED, user: owner, author })));
    expect(records).toContainEqual(
      expect.objectContaining({ id: userIdOf(7), handle: 'bo', name: 'The bo' }),
    );
  });

  it("a link that JSON with X's keys has only in later values", async () => {
    const columns = { id_str: idOf, created_at: timeOf, full_text: textOf, favorite_count: likesOf };
    const links = {
      user: (row) => ({ screen_name: handleOf(row) }),
      parent_id: (row) => parentOf(row) ?? undefined,
    };
    const content = jsonLines(rowsOf({ ...columns, ...links }));
    expect(await postIn(content)).toMatchObject({ post: { replyTo: idOf(5) }, warnings: [] });
  });
});

describe('a warning names', () => {
  const { likes, ...UNCOUNTED } = DATED;
  const uriOf = (row) => `at://did:plc:ada/app.bsky.feed.post/3k${row}`;
  const { date, ...UNDATED } = DATED;

  it.each([
    ['a mentioned post', { ...DATED, mentioned_tweet_id: parentOf }, 'replyTo=mentioned_tweet_id'],
    [
      'a link with a further word',
      { ...DATED, quote_subject_id: parentOf },
      '"quote_subject_id" was taken as quoteOf',
    ],
    [
      'both counts',
      { ...UNCOUNTED, herzen: likes, weiter: (row) => row % 5 },
      '--map likes=herzen or --map reposts=weiter',
    ],
    ['ids that merge posts', { ...UNNUMBERED, id: (row) => 50 + (row % 8) }, '--map unused=id'],
    [
      'handles that the addresses belie',
      { ...DATED, url: urlOf, user: (row) => handleOf(row + 1) },
      '--map unused=user',
    ],
    [
      'links to rows that have no ids',
      { did: () => 'did:plc:ada', text: textOf, parent_uri: (row) => (row > 8 ? uriOf(row - 1) : '') },
      '"parent_uri" names posts by their ids',
    ],
    ['the parts of a time', { ...UNDATED, day: (row) => row + 1, hour: (row) => row }, '"day", "hour": join'],
  ])('%s', async (_, columns, warning) => {
    const { post, warnings } = await postIn(csv(columns));
    expect(warnings.join()).toContain(warning);
    expect(post.mentions ?? []).toEqual([]);
  });

  it('the zone that the ids show, until it is given', async () => {
    const local = (row) => iso(Date.parse(timeOf(row)) - 7 * 3_600_000).slice(0, 16);
    const content = csv({ ...DATED, date: local });
    expect((await postIn(content)).warnings).toEqual([expect.stringContaining('--timezone=-07:00')]);
    const zoned = await postIn(content, 7, { timezone: '-07:00' });
    expect(zoned).toMatchObject({ post: { createdAt: timeOf(7) }, warnings: [] });
    expect((await postIn(csv({ ...DATED, date: (row) => timeOf(row).slice(0, 16) }))).warnings).toEqual([]);
  });
});

describe('on Reddit', () => {
  const subreddit = () => 'sky';

  it('an author goes by name, and a deleted one is nobody', async () => {
    const content = csv({
      comment_id: (row) => `c${row}x`,
      comment_author_id: (row) => `u${row % 3}xyz`,
      comment_author_name: (row) => (row === 4 ? 'deleted' : handleOf(row)),
      txt: textOf,
      subreddit,
    });
    expect((await postIn(content)).post.authorId).toBe('@bo');
    expect((await postIn(content, 4)).post.authorId).toBeUndefined();
  });

  it("comments with no ids are not taken for their submission's", async () => {
    const submission = {
      'Post Author': () => 'op',
      'Post Text': () => 'What came down on your roofs',
      'Post Score': () => 50,
    };
    const comment = { 'Comment Author': handleOf, 'Comment Text': textOf, 'Comment Score': likesOf };
    const { post } = await postIn(csv({ ...submission, ...comment, subreddit }));
    expect(post).toMatchObject({ authorId: '@bo', likes: 5 });
  });
});
