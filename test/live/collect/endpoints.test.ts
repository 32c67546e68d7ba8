import { expect, it, onTestFinished, vi } from 'vitest';
import { blueskyView, mockBlueskySearch } from '../../support/networks/bluesky.ts';
import { Reply, range } from '../../support/networks/mock.ts';
import { serveRecords } from '../../support/service.ts';
import { minutesAgo, useOwnEnvironment } from './support.ts';

const json = { network: 'bluesky', query: 'rain' };

/** The second page of the first search meets a rate limit. */
async function open() {
  const before = ({ number, query }) =>
    number === 2 && query.has('q') && new Reply(429, {}, { 'Retry-After': '600' });
  const network = await mockBlueskySearch(
    range(1, 15).map((id) => blueskyView(id, minutesAgo(id))),
    { before },
  );
  vi.stubEnv('BLUESKY_API_URL', network.address);
  const { call, close } = await serveRecords([]);
  onTestFinished(close);
  const run = async () => (await call('/v1/collect')).body.run;
  const untilWaiting = () =>
    expect.poll(async () => (await run())?.waiting?.seconds, { timeout: 20_000 }).toBeGreaterThan(500);
  return {
    call,
    run,
    untilWaiting,
    calls: network.calls,
    post: (init) => call('/v1/collect', { method: 'POST', json, ...init }),
  };
}

useOwnEnvironment();

it('shows a run and its wait, stops it with its counts, and goes on later', async () => {
  const { call, run, post, untilWaiting } = await open();
  const first = post();
  await untilWaiting();
  expect(await run()).toMatchObject({ ...json, posts: 10, maxPosts: 10_000 });
  expect((await post()).status).toBe(503);
  await call('/v1/collect', { method: 'DELETE' });
  expect((await first).body).toMatchObject({ posts: 10, users: 1, skipped: 0, endedBy: 'stop' });
  expect(await run()).toBeNull();
  expect((await post()).body).toMatchObject({ posts: 5, endedBy: 'end' });
  expect((await call('/v1/summary')).body.totals.posts).toBe(15);
});

it('stops when its caller leaves', async () => {
  const { run, post, untilWaiting } = await open();
  const leaving = new AbortController();
  post({ signal: leaving.signal }).catch(() => {});
  await untilWaiting();
  leaving.abort();
  await expect.poll(run, { timeout: 20_000 }).toBeNull();
});

it('takes no address, no file and no paid network', async () => {
  const { post, calls } = await open();
  for (const wrong of [
    { address: process.env.BLUESKY_API_URL },
    { output: 'a.jsonl' },
    { network: 'x' },
    { query: '(' },
  ])
    expect((await post({ json: { ...json, ...wrong } })).status).toBe(400);
  expect(calls).toEqual([]);
});
