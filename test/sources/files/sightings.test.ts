import { describe, expect, it } from 'vitest';
import { jsonLines } from '../../support/files.ts';
import { read, readLines, recordsIn } from './read.ts';
import { atUri, blueskyView, TIME, TIME_MS, toot, v2Post } from './samples.ts';

const LATER = '2024-06-01T12:00:00.000Z';
const timesOf = ({ facts }, key) => facts.filter((fact) => fact.key === key).map(({ seenMs }) => seenMs);

describe('a user is as of', () => {
  it('the first and last posts that carried them', async () => {
    const table = ['2024-05-15', LATER, '2024-05-20', TIME]
      .map((time, id) => `${id},1,ada,a,${time}\n`)
      .join('');
    const times = timesOf(await read(`id,user_id,handle,text,date\n${table}`), 'x:1').filter(Boolean);
    expect([Math.min(...times), Math.max(...times)]).toEqual([TIME_MS, Date.parse(LATER)]);
  });

  it('the newest post of their page, or the time at which it was fetched', async () => {
    const page = { data: [v2Post('10', 'a')], includes: { users: [{ id: '1', username: 'ada' }] } };
    expect(timesOf(await readLines([page]), 'x:1')).toEqual([TIME_MS]);
    expect(timesOf(await readLines([{ ...page, __twarc: { retrieved_at: LATER } }]), 'x:1')).toEqual([
      Date.parse(LATER),
    ]);
  });

  it('their newest post in the file, if they stand alone', async () => {
    const posts = [LATER, TIME].map((createdAt, id) => ({
      type: 'post',
      id: `1${id}`,
      authorId: '1',
      createdAt,
    }));
    expect(timesOf(await readLines([{ type: 'user', id: '1', handle: 'ada' }, ...posts]), 'x:1')).toEqual([
      undefined,
      Date.parse(LATER),
    ]);
  });
});

describe('an edit replaces the text', () => {
  const [first, second] = ['1785640298165506048', '1785641556456706048'];
  const history = { edit_history_tweet_ids: [first, second] };
  const comment = { id: 'a', link_id: 't3_b' };

  it.each([
    ['Mastodon', toot('1', 'It hails hard #hail'), toot('1', 'Rain', { edited_at: LATER })],
    ['X', v2Post(first, 'It hails hard #hail', history), v2Post(second, 'Rain', history)],
    [
      'Reddit',
      { ...comment, body: 'It hails hard #hail', edited: false },
      { ...comment, body: 'Rain', edited: 1717243200 },
    ],
  ])('on %s, in either order', async (_, before, after) => {
    for (const lines of [
      [before, after],
      [after, before],
    ]) {
      const { records } = await recordsIn(jsonLines(lines));
      expect(records.filter(({ type }) => type === 'post')).toMatchObject([{ text: 'Rain', hashtags: [] }]);
    }
  });
});

it("keeps each network's thread, and Reddit's forum", async () => {
  const root = atUri('ada', 'a');
  const { posts } = await readLines([
    v2Post('11', 'a', { conversation_id: '10' }),
    blueskyView('bo', 'b', { reply: { root: { uri: root }, parent: { uri: atUri('cy', 'c') } } }),
    { id: 'c', body: 'a', link_id: 't3_p', subreddit: 'sky' },
  ]);
  expect(posts).toMatchObject([
    { thread: 'x:10' },
    { thread: `bluesky:${root}` },
    { thread: 'reddit:t3_p', forum: 'sky', replyTo: undefined },
  ]);
});

describe('Mastodon', () => {
  it('has one post for a status from two servers, which replies find by either id', async () => {
    const uri = 'https://one.example/users/Ada/statuses/112365000000000001';
    const { records } = await recordsIn(
      jsonLines([
        toot('21', 'No', { in_reply_to_id: '112365000000000777' }),
        toot('112365000000000777', 'Hail', { uri, favourites_count: 1 }),
        toot('112365000000000001', 'Hail', { uri, favourites_count: 5 }),
      ]),
    );
    expect(records.filter(({ type }) => type === 'post')).toMatchObject([
      { id: '112365000000000001', formerIds: ['112365000000000777'], likes: 5 },
      { id: '21', replyTo: '112365000000000001' },
    ]);
  });

  it('leaves out private and direct statuses, and counts them', async () => {
    const { posts, report } = await readLines(
      ['private', 'direct', 'unlisted'].map((visibility, id) => toot(`${id}`, 'a', { visibility })),
    );
    expect(posts).toMatchObject([{ key: 'mastodon:2' }]);
    expect(report.notes).toEqual(['private and direct statuses, left out: 2']);
  });

  it("takes the server's line about a quote for no text or link", async () => {
    const line =
      '<p class="quote-inline">RE: <a href="https://two.example/notes/9"><span>two.example</span></a><br></p>';
    expect((await readLines([toot('1', `${line}<p>So true</p>`)])).posts).toMatchObject([
      { text: 'So true', urls: [] },
    ]);
  });
});
