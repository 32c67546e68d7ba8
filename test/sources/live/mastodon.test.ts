import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { collect, eventually } from '../../support/networks/collect.ts';
import { mockNetwork, Reply } from '../../support/networks/mock.ts';
import { mastodonStatus } from '../../support/networks/payloads.ts';

const update = (id, fields, event = 'update') =>
  JSON.stringify({ event, payload: JSON.stringify(mastodonStatus(id, fields)) });

beforeEach(() => void vi.stubEnv('MASTODON_TOKEN', 'secret'));
afterEach(() => void vi.unstubAllEnvs());

it('streams from the host that the server names, and deletes by exact id', async () => {
  const streaming = await mockNetwork({
    socket(socket) {
      socket.send(update('112233445566778899'));
      socket.send(update('112233445566778898'));
      socket.send('{"event":"delete","payload":"112233445566778899"}');
      socket.send(update('112233445566778900'));
    },
  });
  const urls = { streaming: streaming.address.replace('http', 'ws') };
  const { address } = await mockNetwork({ http: () => ({ configuration: { urls } }) });
  const run = collect('mastodon', { address });
  await eventually(() => expect(run.sink.saved.at(-1).cursor).toBe('112233445566778900'));
  expect(await run.sink.counts()).toEqual({ rain: 2 });
  expect(streaming.calls[0].headers.authorization).toBe('Bearer secret');
  expect(String(streaming.calls[0].query)).toBe('stream=public');
});

it('fills a break from the hashtag’s timeline, and still shows it as a gap', async () => {
  const pages = { 9: [11, 10], 11: [12] };
  const subscriptions = [];
  const { address } = await mockNetwork({
    http: ({ path, query }) =>
      path === '/api/v1/timelines/tag/rain'
        ? (pages[query.get('min_id')] ?? []).map((id) => mastodonStatus(id))
        : new Reply(404),
    socket: (socket, { number }) =>
      socket.on('message', (message) => {
        subscriptions.push(JSON.parse(message));
        socket.send(update(number === 1 ? 9 : 13));
        if (number === 1) socket.close();
      }),
  });
  const run = collect('mastodon', { address, hashtags: ['#Rain'] });
  await eventually(async () => expect(await run.sink.counts()).toEqual({ rain: 5 }));
  expect(subscriptions[1]).toEqual({ type: 'subscribe', stream: 'hashtag', tag: 'rain' });
  expect(run.collector.status.gaps).toMatchObject([{ cause: 'the other side closed the connection' }]);
});

it('stops at a refused token, and names a missing one', async () => {
  const { address } = await mockNetwork({ upgrade: () => new Reply(401, { error: 'Invalid access token' }) });
  await expect(collect('mastodon', { address }).ended).rejects.toThrow(/401.*Check the credentials/);
  vi.stubEnv('MASTODON_TOKEN', '');
  expect(() => collect('mastodon', { address })).toThrow('Set MASTODON_TOKEN');
});

it('replaces an edited text, and leaves private posts out', async () => {
  const { address } = await mockNetwork({
    socket(socket) {
      socket.send(update(1, { content: '<p>a long word on #rain</p>' }));
      socket.send(update(2, { visibility: 'direct' }));
      socket.send(update(1, { content: '<p>#sun</p>', edited_at: '2024-05-01T12:00:00Z' }, 'status.update'));
    },
  });
  const run = collect('mastodon', { address });
  await eventually(async () => expect(await run.sink.counts()).toEqual({ sun: 1 }));
  expect(run.collector.totals.skipped).toBe(1);
});

it('reads the boosts and favourites of a post an hour after it came', async () => {
  let streaming;
  const counted = [mastodonStatus(1, { favourites_count: 5, reblogs_count: 2 })];
  const { address, calls } = await mockNetwork({
    http: ({ path }) => (path === '/api/v1/statuses' ? counted : new Reply(404)),
    socket(socket) {
      streaming = socket;
      socket.send(update(1, { favourites_count: 0, reblogs_count: 0 }));
    },
  });
  const { sink, clock } = collect('mastodon', { address });
  await eventually(async () => expect(await sink.counts()).toEqual({ rain: 1 }));
  expect(calls.some(({ query }) => query.has('id[]'))).toBe(false);
  clock.timeMs += 3_600_000;
  streaming.ping();
  await eventually(async () => expect((await sink.corpus()).posts.likes[0]).toBe(5));
});

it('ends at once on a server that has disabled its live feeds', async () => {
  const timelines_access = { live_feeds: { local: 'disabled', remote: 'disabled' } };
  const { address } = await mockNetwork({ http: () => ({ configuration: { timelines_access } }) });
  await expect(collect('mastodon', { address }).ended).rejects.toThrow('has disabled its live feeds');
});
