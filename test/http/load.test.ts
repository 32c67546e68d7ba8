import { expect, onTestFinished, test, vi } from 'vitest';
import { serveRecords } from '../support/service.ts';

const PATIENCE_MS = 60_000;
const ranking = (limit) => `/v1/topics/rain/urls?limit=${limit}`;

async function serve(options) {
  const server = await serveRecords([{ type: 'post', id: '1', hashtags: ['rain'] }], options);
  onTestFinished(() => server.close());
  return server;
}

/** Occupies the thread that ranks topics, as a long analysis would, until it is released. */
function occupy({ service }) {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const job = service.offload('topics', {
    module: '../test/runtime/fixtures/jobs',
    name: 'waitAt',
    args: [gate],
  });
  job.catch(() => {});
  return {
    queued: (jobs) => vi.waitUntil(() => service.load.queued.topics === 1 + jobs, PATIENCE_MS),
    release() {
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    },
  };
}

test('while a lane is busy: identical requests share a job, a full queue is a 503, and the rest answers', async () => {
  const server = await serve({ maxQueue: 2 });
  const lane = occupy(server);
  const waiting = [1, 1, 1, 2].map((limit) => server.call(ranking(limit)));
  await vi.waitUntil(() => server.service.counters.cacheMisses === 4, PATIENCE_MS);
  await lane.queued(2);

  const refused = await server.call(ranking(3));
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  expect((await server.call('/health')).status).toBe(200);
  expect((await server.call('/v1/summary')).body.totals.posts).toBe(1);

  lane.release();
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  await server.call(ranking(1));
  expect(server.service.counters.cacheHits).toBe(1);
});

test('work is dropped when its caller hangs up, or its time is up', async () => {
  const patient = await serve();
  const lane = occupy(patient);
  const caller = new AbortController();
  patient.call(ranking(1), { signal: caller.signal }).catch(() => {});
  await lane.queued(1);
  caller.abort();
  await lane.queued(0);

  const hasty = await serve({ timeoutSeconds: 0.05 });
  occupy(hasty);
  expect(await hasty.call(ranking(1))).toMatchObject({
    status: 503,
    body: { detail: 'Stopped after 0.05 s.' },
  });
  expect(hasty.service.load.queued.topics).toBe(1);
});

test('past the rate, new work is a 429 and a cached answer is still given', async () => {
  const server = await serve({ rateLimit: 1 });
  await server.call(ranking(1));
  const statuses = async (limits) =>
    (await Promise.all(limits.map((limit) => server.call(ranking(limit))))).map(({ status }) => status);
  expect(await statuses([2, 3, 4, 5, 6, 7, 8, 9])).toContain(429);
  expect(await statuses([1, 1, 1])).toEqual([200, 200, 200]);
});

test('the cache stays within its bound', async () => {
  const records = [
    { type: 'post', id: '1', text: 'x'.repeat(300_000), hashtags: ['rain'], urls: ['https://example.org'] },
  ];
  const server = await serveRecords(records, { cacheMb: 1 });
  onTestFinished(() => server.close());
  for (const limit of [1, 2, 3, 4, 5]) await server.call(ranking(limit));
  expect(server.service.load.cacheBytes).toBeGreaterThan(900_000);
  expect(server.service.load.cacheBytes).toBeLessThanOrEqual(2 ** 20);
});

test('a shutdown finishes the open request', async () => {
  const server = await serve();
  const lane = occupy(server);
  const open = server.call(ranking(1));
  await lane.queued(1);
  const closed = server.close();
  await expect(server.call('/health')).rejects.toThrow('fetch failed');
  lane.release();
  expect((await open).status).toBe(200);
  await closed;
});
