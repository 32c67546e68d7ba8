import { expect, it } from 'vitest';
import { profilesOf } from '../../../support/networks/bluesky.ts';
import { mockNetwork, Reply } from '../../../support/networks/mock.ts';
import { chain, fetchFrom, treeOf } from './support.ts';

const uriOf = (id) => `at://did:plc:ada/app.bsky.feed.post/${id}`;

/** Gives ten levels, whatever is asked for. */
function mockBluesky(parents, { blocked = [], deleted = [], failing = [] } = {}) {
  const { childrenOf } = treeOf(parents);
  function postOf(id) {
    const reply = parents[id] && { root: { uri: uriOf(1) }, parent: { uri: uriOf(parents[id]) } };
    return {
      uri: uriOf(id),
      author: { did: 'did:plc:ada' },
      record: { text: `${id}`, reply },
      replyCount: childrenOf(id).length,
    };
  }
  const shown = (id) => ![...blocked, ...deleted].includes(Number(id));
  const below = (id, depth) => ({
    post: postOf(id),
    replies:
      depth > 0
        ? childrenOf(id)
            .filter(shown)
            .map((child) => below(child, depth - 1))
        : undefined,
  });
  const above = (id) =>
    id && (shown(id) ? { post: postOf(id), parent: above(parents[id]) } : { notFound: true });
  return mockNetwork({
    http({ path, query }) {
      if (path.endsWith('resolveHandle')) return { did: 'did:plc:ada' };
      if (path.endsWith('getProfiles'))
        return failing.includes('profiles') ? new Reply(400) : profilesOf(query);
      const id = Number(query.get('uri').split('/').at(-1));
      if (failing.includes(id)) return new Reply(502);
      if (!shown(id)) return new Reply(400, { error: 'NotFound' });
      return {
        thread: { ...below(id, 10), parent: query.get('parentHeight') > 0 ? above(parents[id]) : undefined },
      };
    },
  });
}

it('reads a thread 15 deep that is served ten levels at a time', async () => {
  const thread = await fetchFrom(await mockBluesky(chain(15)), 'https://bsky.app/profile/ada.example/post/1');
  expect(thread).toMatchObject({ post: `bluesky:${uriOf(1)}`, posts: 15, holes: [] });
});

it('finds every branch from a post in the middle', async () => {
  const thread = await fetchFrom(await mockBluesky({ ...chain(35), 40: 1, 41: 12, 42: 30 }), uriOf(18));
  expect(thread).toMatchObject({ posts: 38, holes: [] });
});

it('reports a blocked reply without asking for it again', async () => {
  const network = await mockBluesky({ ...chain(4), 9: 1, 10: 9 }, { blocked: [10] });
  expect(await fetchFrom(network, uriOf(1))).toMatchObject({
    posts: 5,
    holes: [expect.stringContaining('counted replies')],
  });
  expect(network.calls.filter(({ query }) => query.has('uri'))).toHaveLength(1);
});

it('reads both sides of a deleted post', async () => {
  const thread = await fetchFrom(await mockBluesky({ ...chain(5), 9: 3 }, { deleted: [2] }), uriOf(5));
  expect(thread.posts).toBe(5);
  expect(thread.holes[0]).toMatch('it has a deleted post');
  expect(thread.holes.at(-1)).toMatch('others answer');
});

it('keeps what it has when a later call keeps failing', async () => {
  const thread = await fetchFrom(await mockBluesky(chain(15), { failing: [11] }), uriOf(1));
  expect(thread).toMatchObject({ posts: 11, waits: [1000, 2000, 4000, 8000] });
  expect(thread.holes[0]).toMatch('answered 502');
});

it('fails when the post itself is absent, or the address is of no post', async () => {
  const network = await mockBluesky({}, { deleted: [1] });
  await expect(fetchFrom(network, uriOf(1))).rejects.toThrow('NotFound');
  await expect(fetchFrom(network, 'https://bsky.app/profile/ada.example')).rejects.toThrow(
    'is not the address of a post',
  );
});

it('adds the authors’ follower counts, or says that the weights lack them', async () => {
  const { records } = await fetchFrom(await mockBluesky(chain(2)), uriOf(1));
  expect(records.at(-1)).toMatchObject({ type: 'user', handle: 'ada.test', followers: 7 });
  const without = await fetchFrom(await mockBluesky(chain(2), { failing: ['profiles'] }), uriOf(1));
  expect(without.posts).toBe(2);
  expect(without.warnings[0]).toMatch('Follower counts are missing');
});
