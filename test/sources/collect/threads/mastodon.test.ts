import { afterEach, expect, it, vi } from 'vitest';
import { mockNetwork, NOW_MS, Reply, range } from '../../../support/networks/mock.ts';
import { mastodonStatus } from '../../../support/networks/payloads.ts';
import { chain, fetchFrom, treeOf } from './support.ts';

/** Cuts a context as a server does for a caller without a token. */
function mockMastodon(parents, headers = {}) {
  const { childrenOf, ancestorsOf } = treeOf(parents);
  const statusOf = (id) =>
    mastodonStatus(id, {
      in_reply_to_id: parents[id] && `${parents[id]}`,
      replies_count: childrenOf(id).length,
    });
  const below = (id, depth) =>
    depth === 0 ? [] : childrenOf(id).flatMap((child) => [child, ...below(child, depth - 1)]);
  return mockNetwork({
    http({ path }) {
      const [id, context] = path.split('/').slice(4);
      if (!context) return new Reply(200, statusOf(id), headers);
      return {
        ancestors: ancestorsOf(id).slice(-40).map(statusOf),
        descendants: below(id, 20).slice(0, 60).map(statusOf),
      };
    },
  });
}

afterEach(() => void vi.unstubAllEnvs());

it('goes past the cuts above and below', async () => {
  const thread = await fetchFrom(
    await mockMastodon({ ...chain(100), 200: 1, 201: 30 }),
    'https://example.org/@ada/50',
  );
  expect(thread).toMatchObject({ post: 'mastodon:50', posts: 102, holes: [] });
});

it('says when the server holds replies back', async () => {
  const network = await mockMastodon(Object.fromEntries(range(2, 71).map((id) => [id, 1])));
  const thread = await fetchFrom(network, 'https://example.org/users/ada/statuses/1');
  expect(thread).toMatchObject({
    posts: 61,
    holes: [expect.stringMatching(/counted replies.*10.*MASTODON_TOKEN/)],
  });
});

it('waits for the reset once no call is left', async () => {
  const headers = {
    'X-RateLimit-Remaining': '0',
    'X-RateLimit-Reset': new Date(NOW_MS + 90_000).toISOString(),
  };
  expect(
    (await fetchFrom(await mockMastodon(chain(2), headers), 'https://example.org/@ada/1')).waits,
  ).toEqual([90_000]);
});

it('sends the token to its own server alone', async () => {
  const [own, other] = [await mockMastodon({}), await mockMastodon({})];
  vi.stubEnv('MASTODON_URL', own.address).stubEnv('MASTODON_TOKEN', 'secret');
  for (const network of [own, other]) await fetchFrom({}, `${network.address}/@ada/1`);
  expect([own, other].map(({ calls }) => calls[0].headers.authorization)).toEqual([
    'Bearer secret',
    undefined,
  ]);
});

it('reads another server’s status through the user’s own, and leaves out the private replies', async () => {
  const descendants = ['public', 'private', 'direct'].map((visibility, place) =>
    mastodonStatus(71 + place, { in_reply_to_id: '70', visibility }),
  );
  const answers = {
    '/api/v2/search': { statuses: [mastodonStatus(70)] },
    '/api/v1/statuses/70': mastodonStatus(70),
    '/api/v1/statuses/70/context': { ancestors: [], descendants },
  };
  const [own, other] = [await mockNetwork({ http: ({ path }) => answers[path] }), await mockMastodon({})];
  vi.stubEnv('MASTODON_URL', own.address).stubEnv('MASTODON_TOKEN', 'secret');
  expect(await fetchFrom({}, `${other.address}/@ada/1`)).toMatchObject({
    post: 'mastodon:70',
    posts: 2,
    warnings: ['Private and direct posts that were left out: 2.'],
  });
  expect(other.calls).toEqual([]);
});
