import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { inspectFiles } from '../../../src/dataset/files.ts';
import { scratchFolder } from '../../support/files.ts';
import { blueskyView, mockBlueskySearch } from '../../support/networks/bluesky.ts';
import { mockNetwork, NOW_MS, Reply, range } from '../../support/networks/mock.ts';
import { collectingFrom, minutesAgo, useOwnEnvironment } from './support.ts';

const hourly = (count) => range(1, count).map((id) => blueskyView(id, minutesAgo(id * 60)));
const urisOf = (views) => views.map(({ uri }) => uri).sort();
const isSearch = ({ path }) => path.endsWith('searchPosts');
const open = async (views, behaviour) => {
  const network = await mockBlueskySearch(views, behaviour);
  return { ...collectingFrom('bluesky', network), calls: network.calls };
};

useOwnEnvironment();

it('sends what the network can answer, applies the rest, and gives the counts of an import', async () => {
  const texts = ['a heat pump works', 'a heat pump scam', 'pump the heat, it works', 'heat pump'];
  const { run, calls, file, records } = await open(
    texts.map((text, id) => blueskyView(id, minutesAgo(id), text)),
  );
  const report = await run({ query: '"heat pump" work* -scam', since: '2024-05-01' });
  expect(Object.fromEntries(calls[0].query)).toMatchObject({
    q: '"heat pump"',
    since: '2024-05-01T00:00:00.000Z',
  });
  expect(records('post').map(({ text }) => text)).toEqual([texts[0]]);
  expect(records('user').at(-1)).toMatchObject({ handle: 'ada.test', followers: 7 });
  const { files, ...counts } = await inspectFiles([dirname(file)]);
  expect(report).toMatchObject({ ...counts, endedBy: 'end', warnings: [] });
  expect(report.period).toEqual({ since: '2024-05-01T00:00:00.000Z', until: minutesAgo(0) });
});

it.each([
  ['a cap', { cap: 20 }],
  ['cursors that are refused', { takesCursors: false }],
  ['a cursor that comes again', { before: ({ query }) => query.delete('cursor') }],
  [
    'an empty page',
    { before: ({ number, query }) => query.has('q') && number === 1 && { posts: [], cursor: '0' } },
  ],
  ['a dropped connection', { before: ({ number }) => (number === 2 ? null : undefined) }],
])('gets every post past %s', async (_, behaviour) => {
  const { run, ids } = await open(hourly(45), behaviour);
  expect(await run({ query: 'rain' })).toMatchObject({ posts: 45, warnings: [], period: { since: null } });
  expect(ids().sort()).toEqual(urisOf(hourly(45)));
});

it('goes on below a moment with more posts than the cap, and says so', async () => {
  const views = [...range(101, 130).map((id) => blueskyView(id, minutesAgo(30))), ...hourly(5)];
  const report = await (await open(views, { cap: 20 })).run({ query: 'rain' });
  expect(report).toMatchObject({
    posts: 25,
    warnings: [expect.stringContaining('more posts than a search gives')],
  });
});

it('takes each post once over any series of limited runs, while more arrive', async () => {
  const views = [];
  const network = await mockBlueskySearch(views, { pageSize: 3, cap: 12 });
  const minutes = fc.array(fc.integer({ min: 0, max: 40 }), { maxLength: 14 });
  const runs = fc.array(fc.record({ maxPosts: fc.integer({ min: 1, max: 5 }), since: fc.nat(45) }), {
    maxLength: 3,
  });
  const property = fc.asyncProperty(minutes, runs, async (times, limits) => {
    views.splice(0, views.length, ...times.map((time, id) => blueskyView(id, minutesAgo(time))));
    const { run, ids } = collectingFrom('bluesky', network);
    for (const [number, { maxPosts, since }] of limits.entries()) {
      const { posts, period } = await run({
        query: 'rain',
        maxPosts,
        since: minutesAgo(since),
        profiles: false,
      });
      expect(posts).toBeLessThanOrEqual(maxPosts);
      const claimed = views.filter(
        ({ indexedAt }) => period && indexedAt >= period.since && indexedAt < period.until,
      );
      expect(ids()).toEqual(expect.arrayContaining(urisOf(claimed)));
      // It reaches the index ten minutes late.
      views.push(blueskyView(`late${number}`, minutesAgo(10)));
    }
    await run({ query: 'rain', profiles: false });
    expect(ids().sort()).toEqual(urisOf(views));
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
});

it('asks only for what is new on a second run, and for all with another query', async () => {
  const views = hourly(30);
  const { run, calls } = await open(views);
  await run({ query: 'rain' });
  views.push(blueskyView('new', minutesAgo(30)));
  calls.length = 0;
  expect(await run({ query: 'rain' })).toMatchObject({ posts: 1, period: { since: null } });
  expect(new Set(calls.filter(isSearch).map(({ query }) => query.get('since')))).toEqual(
    new Set([minutesAgo(60)]),
  );
  expect((await run({ query: 'rain -sun' })).posts).toBe(31);
});

it('counts a rate limit down, and can be stopped in it', async () => {
  const limit = new Reply(429, {}, { 'RateLimit-Reset': NOW_MS / 1000 + 120 });
  const { run, ids } = await open(hourly(25), {
    before: (call) => isSearch(call) && call.number === 2 && limit,
  });
  const stopping = new AbortController();
  const waits = [];
  const onProgress = ({ waiting }) => waiting && waits.push(waiting.seconds) && stopping.abort();
  const report = await run({ query: 'rain' }, { signal: stopping.signal, onProgress });
  expect(report).toMatchObject({ posts: 10, endedBy: 'stop' });
  expect(waits).toEqual([120]);
  expect((await run({ query: 'rain' })).posts).toBe(15);
  expect(ids()).toHaveLength(25);
});

it('keeps a page whose profiles fail, and comes back for them', async () => {
  let isDown = true;
  const { run, records } = await open(hourly(3), {
    before: (call) => isDown && !isSearch(call) && new Reply(503),
  });
  expect(await run({ query: 'rain' })).toMatchObject({ posts: 3, endedBy: 'failure', period: null });
  isDown = false;
  await run({ query: 'rain' });
  expect(records('user').at(-1).followers).toBe(7);
});

it('loses only the entry that cannot be read', async () => {
  const report = await (await open([{ ...hourly(1)[0], uri: undefined }, ...hourly(3)])).run({
    query: 'rain',
  });
  expect(report).toMatchObject({ posts: 3, warnings: [expect.stringContaining('without a readable id')] });
});

it.each([
  [{ query: 'pump*' }, 'Bluesky cannot search for that'],
  [{ query: 'rain OR -sun' }, 'Bluesky cannot search for that'],
  [{}, 'Say what to collect'],
  [{ query: 'rain', budget: 100 }, 'goes with x'],
  [{ query: 'rain', since: '2024-02-01', until: '2024-01-01' }, 'must be before'],
])('refuses %j before any call', async (options, message) => {
  const { run, calls } = await open([]);
  await expect(run(options)).rejects.toThrow(message);
  expect(calls).toEqual([]);
});

describe('a login', () => {
  const PASSWORD = 'abcd-efgh-ijkl-mnop';
  const logIn = (pds) =>
    vi
      .stubEnv('SWAYGRAPH_HOME', scratchFolder())
      .stubEnv('BLUESKY_HANDLE', 'ada.test')
      .stubEnv('BLUESKY_APP_PASSWORD', PASSWORD)
      .stubEnv('BLUESKY_PDS_URL', pds);

  it('is renewed, kept between runs, and shown to its own server alone', async () => {
    const pds = await mockBlueskySearch(hourly(25), {
      before({ path, headers, query }) {
        if (path.endsWith('createSession')) return { accessJwt: 'first', refreshJwt: 'renewal' };
        if (path.endsWith('refreshSession')) return { accessJwt: 'second', refreshJwt: 'another' };
        return (
          query.has('cursor') &&
          headers.authorization === 'Bearer first' &&
          new Reply(400, { error: 'ExpiredToken' })
        );
      },
    });
    logIn(pds.address);
    const { run, calls } = await open([]);
    expect((await run({ query: 'rain' })).posts).toBe(25);
    await run({ query: 'sun' });
    const sessions = pds.calls.filter(({ path }) => path.endsWith('Session'));
    expect(sessions.map(({ headers }) => headers.authorization)).toEqual([undefined, 'Bearer renewal']);
    expect(calls.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  it('fails without repeating the password, and follows no redirect with it', async () => {
    const other = await mockNetwork({});
    const answers = [
      new Reply(401, { error: `not ${PASSWORD}` }),
      new Reply(307, {}, { location: other.address }),
    ];
    logIn((await mockNetwork({ http: ({ number }) => answers[number - 1] })).address);
    const { run } = await open([]);
    await expect(run({ query: 'rain' })).rejects.toThrow(/login to Bluesky failed.*not \[secret\]/);
    await expect(run({ query: 'rain' })).rejects.toThrow('307');
    expect(other.calls).toEqual([]);
  });

  it('is advised when the search is refused', async () => {
    const { run } = await open([], { before: () => new Reply(403) });
    await expect(run({ query: 'rain' })).rejects.toThrow('Set BLUESKY_HANDLE and BLUESKY_APP_PASSWORD');
  });
});

describe('the output file', () => {
  it('loses a write that was cut off, and gets it again', async () => {
    const { run, file, ids } = await open(hourly(8));
    await run({ query: 'rain', maxPosts: 3 });
    const state = join(
      dirname(file),
      readdirSync(dirname(file)).find((name) => name.startsWith('.')),
    );
    writeFileSync(state, JSON.stringify({ ...JSON.parse(readFileSync(state, 'utf8')), isWriting: true }));
    appendFileSync(file, '{"type":"po');
    await run({ query: 'rain' });
    expect(ids().sort()).toEqual(urisOf(hourly(8)));
  });

  it('is collected anew once removed, and is never one of another kind', async () => {
    const { run, file } = await open(hourly(3));
    await run({ query: 'rain' });
    rmSync(file);
    expect((await run({ query: 'rain' })).posts).toBe(3);
    writeFileSync(file, 'id,text\n');
    await expect(run({ query: 'rain' })).rejects.toThrow('other than JSON Lines');
    expect(readFileSync(file, 'utf8')).toBe('id,text\n');
  });
});

it('keeps a file of pseudonyms free of names, and never mixes it with real ones or another key', async () => {
  vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'one key, of a fair length');
  const { run, file } = await open(hourly(3));
  await run({ query: 'rain', pseudonymize: true, maxPosts: 1 });
  await run({ query: 'rain' });
  expect(readFileSync(file, 'utf8')).not.toMatch(/did:|ada\.test/);
  expect(await inspectFiles([file])).toMatchObject({ posts: 3, users: 1, skipped: 0 });
  await expect(run({ refresh: true })).rejects.toThrow('holds no real ids');
  vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'another key, of a fair length');
  await expect(run({ query: 'rain' })).rejects.toThrow('another key');
  const real = await open(hourly(1));
  await real.run({ query: 'rain' });
  await expect(real.run({ query: 'rain', pseudonymize: true })).rejects.toThrow('real names');
});
