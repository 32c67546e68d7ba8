import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { collect, eventually } from '../../support/networks/collect.ts';
import { mockNetwork, Reply } from '../../support/networks/mock.ts';
import { mastodonStatus } from '../../support/networks/payloads.ts';

const update = (id) => JSON.stringify({ event: 'update', payload: JSON.stringify(mastodonStatus(id)) });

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
