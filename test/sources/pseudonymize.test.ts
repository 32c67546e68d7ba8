import { statSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { pseudonymize } from '../../src/dataset/pseudonymous.ts';
import { pseudonymKey } from '../../src/sources/pseudonym-key.ts';
import { Pseudonyms } from '../../src/sources/pseudonymize.ts';
import { scratchFolder } from '../support/files.ts';
import { readLines } from './files/read.ts';

const RECORDS = [
  { type: 'user', id: '111222333', handle: 'AdaLace', name: 'Countess', followers: 10 },
  {
    type: 'post',
    id: '444555666',
    authorId: '@adalace',
    text: '#rain @AdaLace https://t.co/self x.com/AdaLace',
    mentions: ['111222333'],
    urls: [
      'https://example.org/a',
      'https://t.co/self',
      'https://x.com/AdaLace',
      'https://one.example/@AdaLace',
    ],
    properties: { by: 'Countess' },
  },
  { type: 'post', id: '777888999', replyTo: '444555666', quoteOf: '444555666' },
  { type: 'post', platform: 'reddit', id: 'a', text: 'ask u/AdaLace or @AdaLace@one.example' },
  { type: 'follow', followerId: '111222333', followeeId: '@AdaLace' },
  { type: 'like', userId: '111222333', postId: '444555666', id: 'at://AdaLace/like' },
  { type: 'answer', fromId: '777888999', toId: '444555666', stance: 'attack' },
  { type: 'delete', target: 'user', id: '111222333' },
];

async function disguised() {
  const pseudonyms = new Pseudonyms(pseudonymKey());
  return (await readLines(RECORDS)).facts.map((fact) => pseudonymize(fact, pseudonyms));
}

describe('pseudonyms', () => {
  beforeEach(() => {
    vi.stubEnv('SWAYGRAPH_HOME', scratchFolder());
    vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', '');
  });
  afterEach(() => vi.unstubAllEnvs());

  it('leave no id, handle, name or personal link', async () => {
    expect(JSON.stringify(await disguised())).not.toMatch(
      /111222333|444555666|777888999|adalace|countess|t\.co|one\.example/i,
    );
  });

  it('keep the shape of the graph', async () => {
    const [user, post, reply, , follow, like] = await disguised();
    expect(post).toMatchObject({
      author: `x:@${user.handle}`,
      text: `#rain @${user.handle} [link] [link]`,
      hashtags: ['rain'],
      urls: ['https://example.org/a'],
      mentions: [user.key],
    });
    expect([user.followers, reply.replyTo, follow.follower, like.post]).toEqual([
      10,
      post.key,
      user.key,
      post.key,
    ]);
  });

  it('stay the same through a private key file, and change with the key', async () => {
    const first = await disguised();
    expect(await disguised()).toEqual(first);
    expect(statSync(join(process.env.SWAYGRAPH_HOME, 'pseudonym.key')).mode & 0o077).toBe(0);
    vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'another key of fair length');
    expect((await disguised())[0].key).not.toBe(first[0].key);
  });

  it('refuse a key that is easy to guess', async () => {
    vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'abc');
    await expect(disguised()).rejects.toThrow(/at least 16 characters/);
  });
});
