import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { collect, eventually, RecordingSink } from '../../support/networks/collect.ts';
import { instantClock, mockNetwork, NOW_MS, Reply, range } from '../../support/networks/mock.ts';
import { jetstreamEvent, jetstreamTimeUs } from '../../support/networks/payloads.ts';

const send = (socket, wire, numbers) => numbers.map((seq) => socket.send(jetstreamEvent(wire, seq)));
const counted = (run, rain) => eventually(async () => expect(await run.sink.counts()).toEqual({ rain }));

beforeEach(() => void vi.stubEnv('BLUESKY_API_URL', ''));
afterEach(() => void vi.unstubAllEnvs());

it.each([
  ['v1', '/subscribe', 'wantedCollections', jetstreamTimeUs(5)],
  ['v2', '/xrpc/network.bsky.jetstream.subscribeEvents', 'collections', 5],
])(
  'on wire %s, resumes after a drop and counts a replayed event once',
  async (wire, path, filter, cursor) => {
    const { address, calls } = await mockNetwork({
      socket(socket, { number }) {
        send(socket, wire, range(1, [5, 2, 7][number - 1]));
        if (number < 3) socket.close();
      },
    });
    const run = collect('bluesky', { address, wire });
    await counted(run, 7);
    // The second connection brought only older events, and the cursor did not follow them back.
    expect(calls.map(({ query }) => query.get('cursor'))).toEqual([null, `${cursor}`, `${cursor}`]);
    expect(calls[0].path).toBe(path);
    expect(calls[0].query.getAll(filter)).toEqual(['app.bsky.feed.post', 'app.bsky.feed.repost']);
    await run.stop();
    expect(run.collector.status).toMatchObject({ posts: 7, gaps: [] });
  },
);

it('follows deletes, and skips what is not JSON', async () => {
  const { address } = await mockNetwork({
    socket(socket) {
      send(socket, 'v2', [1, 2]);
      socket.send('{"cut');
      socket.send(jetstreamEvent('v2', 3, { operation: 'delete', rkey: 'r1', record: undefined }));
      send(socket, 'v2', [4]);
    },
  });
  const run = collect('bluesky', { address });
  await eventually(() => expect(run.sink.saved.at(-1).cursor).toContain('"sequence":4'));
  expect(await run.sink.counts()).toEqual({ rain: 2 });
  expect(run.collector.totals.skipped).toBe(1);
});

it('backs off after an error frame, a refusal and silence', async () => {
  const { address } = await mockNetwork({
    upgrade: ({ number }) => number === 2 && new Reply(503, { error: 'Overloaded' }),
    socket(socket, { number }) {
      if (number === 1) socket.send('{"$type":"error","error":"ConsumerTooSlow"}');
      if (number > 3) send(socket, 'v2', [1]);
    },
  });
  const run = collect('bluesky', { address, silenceSeconds: 0.2 });
  await counted(run, 1);
  expect(run.clock.waits.slice(0, 3)).toEqual([250, 500, 1000]);
  expect(run.notices.join('\n')).toMatch(/ConsumerTooSlow.*503: "Overloaded".*silent for 0.2 s/s);
  expect(run.collector.status.gaps[0].cause).toMatch('ConsumerTooSlow');
});

it.each([
  [
    'the cursor is refused',
    {},
    NOW_MS,
    { upgrade: ({ number }) => number === 2 && new Reply(400, { error: 'CursorTooOld' }) },
  ],
  ['the server says that it moved the cursor', { info: true }, NOW_MS, {}],
  ['the cursor is older than any replay', {}, NOW_MS + 37 * 3_600_000, {}],
])('records a gap when %s', async (_, { info }, restartMs, behaviour) => {
  const { address } = await mockNetwork({
    ...behaviour,
    socket(socket, { number }) {
      if (info && number > 1) socket.send('{"$type":"message","payload":{"name":"OutdatedCursor"}}');
      send(socket, 'v2', [number]);
    },
  });
  const first = collect('bluesky', { address });
  await counted(first, 1);
  await first.stop();
  const second = collect('bluesky', { address }, { sink: first.sink, clock: instantClock(restartMs) });
  await counted(second, 2);
  const [since, until] = [NOW_MS, restartMs].map((timeMs) => new Date(timeMs).toISOString());
  expect(second.sink.saved.at(-1).gaps).toEqual([{ since, until, cause: 'the stream was not running' }]);
});

it('gives up on a request that the server calls wrong', async () => {
  const { address } = await mockNetwork({ upgrade: () => new Reply(400, { error: 'InvalidRequest' }) });
  await expect(collect('bluesky', { address }).ended).rejects.toThrow('answered 400: "InvalidRequest"');
});

it.each([
  ['is past the server’s newest', 2, 0],
  ['leads to a later event than its own', 900, 0],
  ['is of a server that has lost those hours', 2, 1],
])('resumes by time when the release’s cursor %s', async (_, liveSeq, gaps) => {
  const timed = (seq, hours) =>
    jetstreamEvent('v2', seq, { time: new Date(NOW_MS + hours * 3_600_000).toISOString() });
  const { address, calls } = await mockNetwork({
    socket(socket, { query }) {
      const isByTime = query.get('cursor') > 1e15;
      if (isByTime && gaps) socket.send('{"$type":"message","payload":{"name":"OutdatedCursor"}}');
      if (isByTime) socket.send(timed(1, 1));
      socket.send(timed(liveSeq, 3));
    },
  });
  const sink = new RecordingSink();
  const cursor = JSON.stringify({ timeUs: NOW_MS * 1000, sequence: 500 });
  sink.saved.push({
    source: `bluesky ${new URL(address).host}`,
    cursor,
    heardAt: new Date(NOW_MS).toISOString(),
    posts: 0,
    gaps: [],
    isStopped: true,
  });
  await counted(collect('bluesky', { address }, { sink, clock: instantClock(NOW_MS + 3 * 3_600_000) }), 2);
  expect(calls.map(({ query }) => query.get('cursor'))).toEqual(['500', `${NOW_MS * 1000}`]);
  expect(sink.saved.at(-1).gaps).toHaveLength(gaps);
});
