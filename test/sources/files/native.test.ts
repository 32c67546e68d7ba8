import { describe, expect, it } from 'vitest';
import { toRecord } from '../../../src/model/to-record.ts';
import { recordSchema } from '../../../src/sources/networks/native.ts';
import { read, readLines } from './read.ts';
import { TIME, TIME_MS } from './samples.ts';

const RECORDS = [
  { type: 'user', id: '1', handle: 'ada', name: 'Ada', followers: 10, following: 5, posts: 100 },
  {
    type: 'post',
    id: '10',
    authorId: '1',
    createdAt: TIME,
    text: '#rain @bo https://example.org/a',
    likes: 3,
  },
  {
    type: 'post',
    platform: 'reddit',
    id: '11',
    replyTo: '10',
    stance: 'attack',
    weight: 2,
    properties: { a: 1 },
  },
  { type: 'follow', followerId: '1', followeeId: '2' },
  { type: 'like', userId: '2', postId: '10', id: 'l' },
  { type: 'answer', fromId: '10', toId: '11', stance: 'support' },
  { type: 'delete', id: '9' },
];

describe('native records', () => {
  it('reads every type, and finds absent entities in the text', async () => {
    const { post, facts, report } = await readLines([{ type: 'swaygraph', version: 1 }, ...RECORDS]);
    expect(new Set(facts.map(({ type }) => type))).toEqual(new Set(RECORDS.map(({ type }) => type)));
    expect(post['x:10']).toMatchObject({
      timeMs: TIME_MS,
      hashtags: ['rain'],
      mentions: ['x:@bo'],
      urls: ['https://example.org/a'],
    });
    expect(report).toMatchObject({
      format: 'swaygraph records',
      rows: 7,
      records: 7,
      skipped: 0,
      warnings: [],
    });
  });

  it('gives the same facts again from the records that they export as', async () => {
    const { facts } = await readLines(RECORDS);
    const distinct = (all) => new Set(all.map((fact) => JSON.stringify(fact)));
    expect(distinct((await readLines(facts.map(toRecord))).facts)).toEqual(distinct(facts));
  });

  it('takes the export of an empty graph', async () => {
    expect((await readLines([{ type: 'swaygraph', version: 1 }])).facts).toEqual([]);
  });

  it('refuses a newer version', async () => {
    await expect(readLines([{ type: 'swaygraph', version: 2 }, ...RECORDS])).rejects.toThrow(
      /line 1: version 2 .* newer/,
    );
    expect(recordSchema.safeParse({ type: 'user', id: '1', version: 3 }).success).toBe(false);
  });

  it('keeps 64-bit numbers exact, and leaves digits in text alone', async () => {
    const text = '"id":727189530466459649,';
    const { posts } = await read(
      `{"type":"post","id":727189530466459649,"text":${JSON.stringify(text)}}\n{"type":"post","id":727189530466459650,"mentions":[7],"likes":null}`,
    );
    expect(posts).toMatchObject([
      { key: 'x:727189530466459649', text },
      { key: 'x:727189530466459650', mentions: ['x:7'] },
    ]);
  });

  it('takes a count in quotes and a keyword in capitals', async () => {
    const { posts } = await readLines([
      { type: 'post', id: '1', likes: '3', replyTo: '2', stance: 'Attack' },
    ]);
    expect(posts).toMatchObject([{ likes: 3, stance: 'attack' }]);
  });

  it('takes postId and userId in a delete', async () => {
    const { facts } = await readLines([
      { type: 'delete', postId: '1' },
      { type: 'delete', userId: '2' },
    ]);
    expect(facts).toEqual([
      { type: 'delete', target: 'post', key: 'x:1' },
      { type: 'delete', target: 'user', key: 'x:2' },
    ]);
  });

  it('skips a bad row with its line and cause, and warns of a misspelt field', async () => {
    const lines = [
      '{"type":"post","id":"1","author_id":"2"}',
      '',
      '{"type":"post"',
      '{"type":"post","id":"2","likes":"many"}',
      '{"type":"post","id":"3","createdAt":"2024-02-30T00:00:00Z"}',
      '{"type":"psot","id":"4","text":"a"}',
      '7',
    ];
    const { posts, report } = await read(lines.join('\r\n'));
    expect(posts).toHaveLength(1);
    expect(report.problems).toEqual([
      { line: 3, cause: expect.stringContaining('not valid JSON') },
      { line: 4, cause: expect.stringMatching(/likes.*number/) },
      { line: 5, cause: expect.stringContaining('is not a time') },
      { line: 6, cause: expect.stringContaining('type') },
      { line: 7, cause: 'expected a JSON object' },
    ]);
    expect(report.warnings).toEqual([expect.stringContaining('"author_id"')]);
  });

  it('keeps U+2028, and characters that straddle chunks, whole', async () => {
    const text = `a\u2028b${'😀é'.repeat(100_000)}`;
    expect((await readLines([{ type: 'post', id: '1', text }])).posts).toMatchObject([{ text }]);
  });

  it('counts a hashtag once in any case, and a mention once', async () => {
    const { posts } = await readLines([{ type: 'post', id: '1', text: '#Rain #RAIN #rain @a @a @b @c' }]);
    expect(posts).toMatchObject([{ hashtags: ['RAIN'], mentions: ['x:@a', 'x:@b', 'x:@c'] }]);
  });

  it('puts records with no platform on the given one', async () => {
    const { post } = await readLines(RECORDS, { sourcePlatform: 'forum' });
    expect(Object.keys(post)).toEqual(['forum:10', 'reddit:11']);
  });
});
