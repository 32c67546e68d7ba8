import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { mockNetwork, NOW_MS, Reply, range } from '../../../support/networks/mock.ts';
import { xPost } from '../../../support/networks/payloads.ts';
import { fetchFrom } from './support.ts';

const URL = 'x.com/ada/status/2?s=20';
const reply = (id) =>
  xPost(id, { conversation_id: '1', referenced_tweets: [{ type: 'replied_to', id: '1' }] });

function mockX(onSearch, root = xPost(1)) {
  return mockNetwork({
    http: (call) =>
      call.path.includes('/search/') ? onSearch(call) : { data: call.path.endsWith('/1') ? root : reply(2) },
  });
}

beforeEach(() => void vi.stubEnv('X_BEARER_TOKEN', 'secret'));
afterEach(() => void vi.unstubAllEnvs());

it('looks up the root, reads past an empty page, and waits out the rate limit', async () => {
  const pages = [
    { data: [reply(4)], meta: { next_token: 'b' } },
    { meta: { result_count: 0, next_token: 'c' } },
    new Reply(429, {}, { 'x-rate-limit-reset': NOW_MS / 1000 + 300 }),
    { data: [reply(3), reply(2)], meta: {} },
  ];
  const network = await mockX(({ number }) => pages[number - 1]);
  const thread = await fetchFrom(network, URL);
  expect(thread).toMatchObject({ post: 'x:2', posts: 4, holes: [], waits: [300_000] });
  expect(thread.notices[0]).toMatch('Waiting 300 s');
  expect(network.calls.slice(2).map(({ query }) => query.get('next_token'))).toEqual([null, 'b', 'c', 'c']);
  expect(network.calls[2].query.get('query')).toBe('conversation_id:1');
});

it('asks for no more than --max-posts', async () => {
  const network = await mockX(({ number, query }) => ({
    data: range(1, Number(query.get('max_results'))).map((id) => reply(number * 1000 + id)),
    meta: { next_token: `${number}` },
  }));
  expect(await fetchFrom(network, URL, { maxPosts: 150 })).toMatchObject({
    posts: 150,
    holes: [expect.stringContaining('--max-posts')],
  });
});

it('points to the archive for an old conversation', async () => {
  const network = await mockX(() => ({ meta: {} }), xPost(1, { created_at: '2020-01-01T00:00:00Z' }));
  expect((await fetchFrom(network, URL)).holes).toEqual([expect.stringContaining('--archive')]);
  expect((await fetchFrom(network, URL, { archive: true })).holes).toEqual([]);
  expect(network.calls.at(-1).path).toBe('/2/tweets/search/all');
});

it('says why X gave no post, and names a missing token', async () => {
  const network = await mockNetwork({ http: () => ({ errors: [{ title: 'Not Found Error' }] }) });
  await expect(fetchFrom(network, URL)).rejects.toThrow('X did not give the post 2: "Not Found Error"');
  vi.stubEnv('X_BEARER_TOKEN', '');
  await expect(fetchFrom(network, URL)).rejects.toThrow('Set X_BEARER_TOKEN');
});
