import { describe, expect, it } from 'vitest';
import { jsonLines } from '../../support/files.ts';
import { read, readLines } from './read.ts';
import { TIME, TIME_MS, toot, v1Status, v2Post } from './samples.ts';

const SAID = 'Hail is on its way #weather';
const WHOLE = `tweet_id,user,created_at,text,likes,views\n1,ada,${TIME},${SAID},5,90\n`;
const fieldsOf = ({ columns }) => Object.fromEntries(columns.map(({ name, field }) => [name, field]));

describe("a table's report", () => {
  it('gives each column with its field and reason, and has nothing to warn of', async () => {
    const { report } = await read(WHOLE);
    expect(fieldsOf(report)).toEqual({
      tweet_id: 'id',
      user: 'handle',
      created_at: 'createdAt',
      text: 'text',
      likes: 'likes',
      views: null,
    });
    expect(report.columns[2]).toMatchObject({ reason: 'its name, and it holds times', example: TIME });
    expect(report).toMatchObject({ warnings: [], platform: { name: 'x', isAssumed: false } });
  });

  it('shows three posts as they will be stored, with links that were found later', async () => {
    const { report } = await read(`id,user,text\n4,bo,RT @ada: ${SAID}\n3,cy,b\n2,cy,a\n1,ada,${SAID}\n`);
    expect(report.samples).toMatchObject([
      { id: '4', repostOf: '1' },
      { id: '3', authorId: '@cy' },
      { id: '2' },
    ]);
  });

  it('says when x was only assumed', async () => {
    const table = WHOLE.replace('tweet_id', 'id');
    expect((await read(table)).report).toMatchObject({
      warnings: [expect.stringContaining('x was assumed')],
      platform: { isAssumed: true },
    });
    expect((await read(table, { sourcePlatform: 'forum' })).report).toMatchObject({
      warnings: [],
      platform: { name: 'forum' },
    });
  });
});

describe('warnings', () => {
  it.each([
    ['user', 'Wer ist es', 'an author', "--map 'handle=Wer ist es'"],
    ['created_at', 'user_since', 'a time', '--map createdAt=COLUMN'],
    ['likes', 'Daumen', 'a count', '--map likes=Daumen'],
  ])('tell that %s is lost as %s', async (known, unknown, what, remedy) => {
    const { report } = await read(WHOLE.replace(known, unknown));
    expect(report.warnings).toEqual([expect.stringContaining(`no post has ${what}`)]);
    expect(report.warnings[0]).toContain(remedy);
  });

  it('give a --map that works', async () => {
    const table = WHOLE.replace('likes', '"Daumen, hoch"');
    const [{ map }] = (await read(table)).report.suggestions;
    expect((await read(table, { map })).posts[0].likes).toBe(5);
  });

  it('name a column whose values belie its name, which costs no row', async () => {
    const { posts, report } = await read(WHOLE.replace(TIME, '2h ago'));
    expect(posts).toHaveLength(1);
    expect(report.warnings).toContainEqual(
      expect.stringContaining('"created_at" is unused (its values are not times)'),
    );
  });

  it('name a second text, but not a cleaned copy of the first', async () => {
    const table = (name, text) => `tweet_id,caption,${name}\n1,${SAID},${text}\n`;
    const other = await read(table('comment', 'Someone else wrote these words'));
    expect(other.posts[0].text).toBe(SAID);
    expect(other.report.warnings).toContainEqual(expect.stringContaining('--map text=comment'));
    expect((await read(table('clean_text', 'hail its way weather'))).report.warnings.join()).not.toContain(
      'clean_text',
    );
  });

  it('tell of a lost author, where an address has only a stand-in', async () => {
    const { user, report } = await read(
      'id_str,full_text,tweet_url,username\n1,a,https://x.com/undefined/status/1,\n',
    );
    expect(user).toEqual({});
    expect(report.warnings).toContainEqual(expect.stringContaining('no post has an author'));
  });

  it("come for a network's own format too", async () => {
    const { report } = await readLines([v2Post('1', SAID)]);
    expect(report.warnings).toEqual([expect.stringContaining('no post has a count')]);
  });

  it('keep edges of reposts from passing for follows', async () => {
    const edges = 'Source,Target,Type,Kind,Weight\nbo,ada,Directed,Retweet,3\ncy,ada,Directed,Follows,1\n';
    const { follows, report } = await read(edges);
    expect([follows, report.warnings]).toEqual([
      ['x:cy>x:ada'],
      [expect.stringContaining('"Retweet" are not follows')],
    ]);
    expect((await read(edges, { map: ['unused=Kind'] })).report.warnings).toEqual([
      expect.stringContaining('weights'),
    ]);
  });
});

describe('--map', () => {
  it('leaves columns unused, and finds one by its place', async () => {
    const { posts, report } = await read(WHOLE, { map: ['unused=likes', 'unused=user', 'reposts=6'] });
    expect(posts).toMatchObject([{ likes: undefined, author: undefined, reposts: 90 }]);
    expect(report.columns[1]).toMatchObject({ field: null, reason: 'left out by --map' });
  });

  it('takes back every field that the report names, and changes nothing', async () => {
    const table = `id,author,text,retweet_id,retweet_text,retweet_user_id,parent_id,thread_id\n2,bo,RT,1,${SAID},11,,\n3,cy,No,,,,1,1\n`;
    const { facts, report } = await read(table);
    const map = report.columns.map(({ name, field }) => `${field}=${name}`);
    expect((await read(table, { map })).facts).toEqual(facts);
  });

  it.each([
    ['a status', [v1Status('1', SAID, { extra: { Votes: 7 } })]],
    ['a page', [{ data: [v2Post('1', SAID, { extra: { Votes: 7 } })], includes: { users: [] } }]],
    ['a toot', [toot('1', SAID, { extra: { Votes: 7 } })]],
    [
      "Reddit's dump",
      [{ id: 'a', body: SAID, link_id: 't3_b', score: 1, created_utc: TIME_MS / 1000, extra: { Votes: 7 } }],
    ],
  ])('wins over the reader of %s', async (_, values) => {
    const { posts } = await readLines(values, { map: ['likes=extra/votes'] });
    expect(posts).toMatchObject([{ text: SAID, timeMs: TIME_MS, likes: 7 }]);
  });

  it('is said to be in vain where no value has the column', async () => {
    const { report } = await readLines([v1Status('1', SAID, { favorite_count: 1 })], {
      map: ['likes=votes'],
    });
    expect(report.warnings).toEqual([expect.stringContaining('--map names the column "votes"')]);
  });
});

it('reads a column that first appears far down', async () => {
  const early = Array.from({ length: 600 }, (_, id) => ({ id: id + 1, text: SAID }));
  const { post } = await read(
    jsonLines([...early, { id: 601, text: 'No', reply: { parent_id: 1 }, stats: { likes: 2 } }]),
  );
  expect(post['x:601']).toMatchObject({ replyTo: 'x:1', likes: 2 });
});
