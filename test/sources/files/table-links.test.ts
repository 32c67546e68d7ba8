import { describe, expect, it } from 'vitest';
import { LateLinks } from '../../../src/sources/files/tables/late-links.ts';
import { scratchFile } from '../../support/files.ts';
import { read, readPaths } from './read.ts';
import { csv, TIME } from './samples.ts';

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
    expect(report.warnings).toContainEqual(expect.stringContaining('spreadsheet rounded'));
  });

  it('merges no posts whose rounded ids are written out in full', async () => {
    const { posts, report } = await read(
      csv(...['a', 'b', 'a'].map((text) => ({ id: '727000000000000000', user: 'ada', text }))),
    );
    expect(posts).toMatchObject([{ key: 'x:727000000000000000', text: 'a' }, { text: 'b' }]);
    expect(report.warnings).toContainEqual(expect.stringContaining('spreadsheet rounded'));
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
    expect(first.posts[0].key).toBe('x:row-7f0b1bab046bbd69');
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

  it('keeps a match however many posts come after it', () => {
    const facts = [];
    const links = new LateLinks(facts);
    links.request({ from: '10', field: 'repostOf', alias: 'wanted' });
    links.offer('wanted', '9');
    for (let other = 0; other < 130_000; other++) links.offer(`alias ${other}`, '1');
    links.release(true);
    expect(facts).toMatchObject([{ key: 'x:10', repostOf: 'x:9' }]);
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
