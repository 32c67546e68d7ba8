import { expect, it, vi } from 'vitest';
import { mockNetwork, NOW_MS, Reply, range } from '../../support/networks/mock.ts';
import { collectingFrom, minutesAgo, useOwnEnvironment } from './support.ts';

const thing = (id, minutes, fields) => ({
  id: `${id}`,
  author: 'ada',
  subreddit: 'weather',
  created_utc: NOW_MS / 1000 - minutes * 60,
  ...fields,
});
const comment = (id, minutes, body = 'rain') =>
  thing(id, minutes, { body, link_id: 't3_s', parent_id: 't3_s' });
const submission = (id, minutes) => thing(id, minutes, { title: 'rain' });
const listing = (things, after) => ({
  kind: 'Listing',
  data: { after, children: things.map((data) => ({ kind: data.title ? 't3' : 't1', data })) },
});

async function open(http) {
  const network = await mockNetwork({
    http: (call) =>
      call.path === '/api/v1/access_token' ? { access_token: `token${call.number}` } : http(call),
  });
  return { ...collectingFrom('reddit', network), calls: network.calls };
}

useOwnEnvironment({ REDDIT_CLIENT_ID: 'id', REDDIT_CLIENT_SECRET: 'secret', REDDIT_USERNAME: 'ada' });

it('searches a forum, filters its comments, and logs in again when the token expires', async () => {
  const { run, ids, calls } = await open(({ path, query, headers }) => {
    if (path.endsWith('/search')) return listing([submission('s', 90)]);
    if (!query.has('after')) return listing([comment('a', 20), comment('b', 30, 'sun')], 't1_b');
    return headers.authorization === 'Bearer token1' ? new Reply(401) : listing([comment('c', 40)]);
  });
  expect((await run({ query: 'r/Weather rain' })).warnings).toEqual([]);
  expect(ids().sort()).toEqual(['t1_a', 't1_c', 't3_s']);
  expect(calls[1].path).toBe('/r/weather/search');
});

it('does not take the end of a full list for the beginning of time', async () => {
  const { run } = await open(({ path }) =>
    listing(path.endsWith('/new') ? [] : range(1, 900).map((id) => comment(id, id, 'sun'))),
  );
  const report = await run({ query: 'r/weather -sun', with: ['follows'] });
  expect(report.warnings).toEqual([
    expect.stringContaining('no follows'),
    expect.stringContaining('Arctic Shift'),
  ]);
  expect(report.period.since > minutesAgo(900)).toBe(true);
});

it('reads dates from Arctic Shift without a login, by time, through ties and a search that times out', async () => {
  vi.stubEnv('REDDIT_CLIENT_ID', '');
  const comments = range(0, 19).map((id) => comment(id, 60 + Math.floor(id / 3), id === 7 ? 'sun' : 'rain'));
  const { run, ids, clock } = await open(({ path, query }) => {
    if (query.has('body')) return new Reply(422, { error: 'Timeout' });
    const isWithin = ({ created_utc: time }) =>
      time > query.get('after') && time < (query.get('before') ?? 1e10);
    return { data: path.includes('comments') ? comments.filter(isWithin).slice(0, 4) : [] };
  });
  expect((await run({ query: 'r/weather rain', since: minutesAgo(65) })).warnings).toEqual([]);
  expect(ids()).toEqual(range(0, 17).flatMap((id) => (id === 7 ? [] : `t1_${id}`)));
  expect(new Set(clock.waits)).toEqual(new Set([500]));
  await expect(run({ query: 'rain', since: '2024-01-01' })).rejects.toThrow(
    'only within a forum or an author',
  );
});

it('gets a thread from the archive', async () => {
  const { run, ids } = await open(({ path, query }) => {
    if (path.endsWith('/tree'))
      return { data: listing([comment('a', 60), comment('b', 50, 'sun')]).data.children };
    if (path.endsWith('/ids')) return { data: [submission('s', 90)] };
    return { data: path.includes('comments') && !query.has('before') ? [comment('a', 60)] : [] };
  });
  await run({ users: ['u/ada'], archive: true, with: ['threads'] });
  expect(ids().sort()).toEqual(['t1_a', 't1_b', 't3_s']);
});

it('deletes on a refresh what was deleted on Reddit', async () => {
  const now = [comment('a', 20, '[deleted]'), { ...comment('b', 30, 'sun'), edited: NOW_MS / 1000 }];
  const { run, records } = await open(({ path }) =>
    listing(path === '/api/info' ? now : [comment('a', 20), comment('b', 30)]),
  );
  await run({ users: ['ada'] });
  expect((await run({ refresh: true })).refreshed).toMatchObject({ edited: 1, deleted: 1 });
  expect(records('delete')).toMatchObject([{ id: 't1_a' }]);
});

it('leaves out accounts that ask not to be indexed: those named, and with profiles every author', async () => {
  const comments = [comment('a', 20), { ...comment('b', 30), author: 'Shy' }];
  const http = ({ path }) => {
    if (path.endsWith('/about')) return { data: { hide_from_robots: path.includes('Shy') } };
    return listing(path.endsWith('/comments') ? comments.slice(path.startsWith('/user') ? 1 : 0) : []);
  };
  for (const [options, kept, hiddenPosts] of [
    [{ users: ['shy'] }, [], 1],
    [{ query: 'r/weather', with: ['profiles'] }, ['t1_a'], 1],
    [{ query: 'r/weather' }, ['t1_a', 't1_b'], 0],
  ]) {
    const { run, ids } = await open(http);
    expect((await run(options)).leftOut).toMatchObject({ hiddenPosts });
    expect(ids()).toEqual(kept);
  }
});

it('reads a forum whole when the archive says in its answer that a search timed out', async () => {
  const { run, ids } = await open(({ path, query }) => {
    if (query.has('body')) return { data: null, error: 'Query timed out' };
    return { data: path.includes('comments') && !query.has('before') ? [comment('a', 60)] : [] };
  });
  expect((await run({ query: 'r/weather rain', archive: true })).warnings).toEqual([]);
  expect(ids()).toEqual(['t1_a']);
});
