import { describe, expect, it } from 'vitest';
import { read } from './read.ts';

describe('follows', () => {
  it.each([
    ['a SNAP list', '# Directed graph\n# FromNodeId\tToNodeId\n1\t2\n3\t2\n'],
    ['pairs with spaces', '1 2\n3 2'],
    ['pairs with commas', '1,2\r\n3,2\r\n'],
    ['pairs with weights', '% asym\n1 2 1\n3 2 1\n'],
    ['follower and followee columns', 'followee,follower\n2,1\n2,3\n'],
    ['user and follower columns', 'user_id,follower_id\n2,1\n2,3\n'],
    ['source and target columns', 'Source;Target;Weight\n1;2;1\n3.0;2;1\n'],
    ['tuples, which put the followee first', '((Bo,2),(Ada,1))\n((Bo,2),(Cy, Jr.,3))\n'],
  ])('reads %s, either way round', async (_, content) => {
    expect((await read(content)).follows).toEqual(['x:1>x:2', 'x:3>x:2']);
    expect((await read(content, { reverseFollows: true })).follows).toEqual(['x:2>x:1', 'x:2>x:3']);
  });

  it('reads names as ids, and @names as handles', async () => {
    expect((await read('ada bo\nbo @Cy\n')).follows).toEqual(['x:ada>x:bo', 'x:bo>x:@cy']);
  });

  it('takes no unknown header for a follow', async () => {
    await expect(read('fan,idol\n1,2\n')).rejects.toThrow(/"fan", "idol".*--map follower=/);
    expect((await read('fan,idol\n1,2\n', { map: ['follower=fan', 'followee=idol'] })).follows).toEqual([
      'x:1>x:2',
    ]);
  });

  it('skips a line that is no pair, and an id that was rounded', async () => {
    const { report } = await read('1 2\n3\n4 5\n6 7.27E+17\n');
    expect(report.problems).toMatchObject([
      { line: 2 },
      { line: 4, cause: expect.stringContaining('rounded') },
    ]);
  });
});

describe('pipe-separated files', () => {
  const start = '1|10|Fri Apr 06 14:03:11 EEST 2018|en';

  it.each([
    ['with a text', 'hello|', 'hello'],
    ['with no text', '', undefined],
    ['with bars and numbers in the text', 'a|1|2|b|', 'a|1|2|b'],
    ['with a line break in the text', 'a\nb|', 'a\nb'],
  ])('reads a post %s', async (_, cell, text) => {
    const { posts } = await read(`${start}|${cell}3|4|#rain|#sun|https://example.org/a|\n`);
    expect(posts).toMatchObject([
      {
        key: 'x:10',
        author: 'x:1',
        timeMs: Date.parse('2018-04-06T11:03:11Z'),
        text,
        likes: 3,
        reposts: 4,
        hashtags: ['rain', 'sun'],
        urls: ['https://example.org/a'],
      },
    ]);
  });

  it('skips a post with no counts', async () => {
    const { posts, report } = await read(`${start}|cut\n${start}|0|0|\n`);
    expect([posts.length, report.problems[0].line]).toEqual([1, 1]);
  });

  it('reads users', async () => {
    expect((await read('1|10|5|100\n')).user).toMatchObject({
      'x:1': { followers: 10, following: 5, posts: 100 },
    });
  });
});
