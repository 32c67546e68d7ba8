import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { trends } from '../../../src/analyses/trends/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { MemoryDataset } from '../../../src/dataset/memory-dataset.ts';
import { collect } from '../../../src/live/collect/index.ts';
import { mockNetwork, NOW_MS, Reply, range } from '../../support/networks/mock.ts';
import { mastodonStatus } from '../../support/networks/payloads.ts';
import { collectingFrom, minutesAgo, useOwnEnvironment } from './support.ts';

const idAt = (hours) => String(BigInt(NOW_MS - hours * 3_600_000) << 16n);
const status = (hours, fields) =>
  mastodonStatus(idAt(hours), { created_at: minutesAgo(hours * 60), ...fields });
const account = (name, fields) => ({ id: name, acct: name, url: `https://home.test/@${name}`, ...fields });
const TAG = '/api/v1/timelines/tag/rain';

/** `lists` are paged by Link headers, two at a time; `answers` are given whole. */
async function open(lists, answers = {}) {
  const network = await mockNetwork({
    http(call) {
      const { path, query } = call;
      if (path in answers) return typeof answers[path] === 'function' ? answers[path](call) : answers[path];
      if (path.endsWith('/lookup'))
        return query.get('acct') === 'nobody' ? new Reply(404) : account(query.get('acct').split('@')[0]);
      if (!lists[path]) return new Reply(404);
      const below = lists[path].filter(
        ({ id }) => !query.has('max_id') || BigInt(id) < BigInt(query.get('max_id')),
      );
      const page = below.slice(0, 2);
      const link = `<${network.address}${path}?max_id=${page.at(-1)?.id}>; rel="next", <${network.address}/no>; rel="prev"`;
      return new Reply(200, page, page.length > 0 ? { link } : {});
    },
  });
  return { ...collectingFrom('mastodon', network), ...network };
}

useOwnEnvironment();

it('jumps to the dates, follows the links, and stops below them', async () => {
  const { run, ids, calls } = await open({ [TAG]: range(1, 100).map((hours) => status(hours)) });
  await run({ query: '#Rain', since: minutesAgo(54 * 60), until: minutesAgo(50 * 60) });
  expect(ids()).toEqual(range(51, 54).map(idAt));
  expect(calls.filter(({ path }) => path === TAG)).toHaveLength(4);
});

it('leaves out private posts and accounts that ask not to be indexed, and counts both', async () => {
  const shy = { account: account('shy', { noindex: true }) };
  const statuses = [
    status(1),
    status(2, { visibility: 'private' }),
    status(3, { visibility: 'direct' }),
    status(4, shy),
    status(5, { quote: { quoted_status: status(9, shy) } }),
  ];
  const { run, ids, file } = await open({ [TAG]: statuses });
  expect((await run({ query: '#rain' })).leftOut).toEqual({
    privatePosts: 2,
    hiddenAccounts: 1,
    hiddenPosts: 1,
  });
  expect(ids()).toEqual([idAt(1), idAt(5)]);
  expect(readFileSync(file, 'utf8')).not.toContain('shy');
});

it('searches text only with a token of that server', async () => {
  const search = ({ query }) => ({
    statuses: query.has('max_id') ? [] : [status(1), status(2, { content: 'raining' })],
  });
  const { run, calls, address } = await open({}, { '/api/v2/search': search });
  vi.stubEnv('MASTODON_TOKEN', 'secret').stubEnv('MASTODON_URL', (await mockNetwork({})).address);
  await expect(run({ query: 'rain' })).rejects.toThrow('does not search text without a token');
  vi.stubEnv('MASTODON_URL', address);
  expect(await run({ query: 'rain' })).toMatchObject({
    posts: 1,
    warnings: [expect.stringContaining('opted in')],
  });
  expect(calls[0].query.get('q')).toBe('rain in:public');
});

it('says so when a feed is closed, wholly or in part', async () => {
  const closed = (hashtag_feeds) =>
    open({ [TAG]: [] }, { '/api/v2/instance': { configuration: { timelines_access: { hashtag_feeds } } } });
  await expect(
    (await closed({ local: 'authenticated', remote: 'disabled' })).run({ query: '#rain' }),
  ).rejects.toThrow('MASTODON_TOKEN');
  const report = await (await closed({ local: 'public', remote: 'disabled' })).run({ query: '#rain' });
  expect(report.warnings).toEqual([expect.stringContaining('disabled its hashtag feeds of remote posts')]);
});

it('does not follow a link to another local server', async () => {
  const other = await mockNetwork({ http: () => [] });
  const { run } = await open(
    {},
    { [TAG]: new Reply(200, [status(1)], { link: `<${other.address}/next>; rel="next"` }) },
  );
  const report = await run({ query: '#rain' });
  expect(report).toMatchObject({ posts: 1, warnings: [expect.stringContaining('is not called')] });
  expect(report.period.since).not.toBeNull();
  expect(other.calls).toEqual([]);
});

it('takes accounts with their threads, boosts and follows, and names one that is unknown', async () => {
  const own = status(5, { account: account('ada'), replies_count: 1, reblogs_count: 1 });
  const reply = status(4, { account: account('cy'), in_reply_to_id: own.id, replies_count: 0 });
  const lists = Object.fromEntries(
    ['ada', 'bo', 'cy'].flatMap((name) =>
      ['followers', 'following'].map((side) => [`/api/v1/accounts/${name}/${side}`, []]),
    ),
  );
  lists['/api/v1/accounts/ada/followers'] = [3, 2, 1].map((id) => account(`fan${id}`, { id: `${id}` }));
  lists['/api/v1/accounts/ada/statuses'] = [own];
  lists[`/api/v1/statuses/${own.id}/reblogged_by`] = [account('bo', { id: '9' })];
  const { run, records } = await open(lists, {
    [`/api/v1/statuses/${own.id}`]: own,
    [`/api/v1/statuses/${own.id}/context`]: { ancestors: [], descendants: [reply] },
    '/api/v1/accounts/9/statuses': [status(3, { account: account('bo'), reblog: own })],
  });
  const report = await run({
    users: ['@Ada', 'nobody'],
    with: ['threads', 'reposts', 'follows'],
    maxFollows: 2,
  });
  expect(report).toMatchObject({ posts: 3, reposts: 1, follows: 2, period: { since: null } });
  expect(report.warnings).toEqual([
    expect.stringMatching(/posts of nobody.*404/),
    expect.stringContaining('maxFollows=2'),
  ]);
  expect(records('post').at(-1)).toMatchObject({ repostOf: own.id, createdAt: minutesAgo(180) });
  expect(records('follow')[0]).toMatchObject({ followerId: 'fan3@home.test', followeeId: 'ada@home.test' });
});

it('applies edits, counts and deletes on a refresh, but takes no other server’s word for a delete', async () => {
  const edited = status(1, { content: '<p>sun</p>', edited_at: minutesAgo(1), favourites_count: 9 });
  const { run, records } = await open({ [TAG]: [status(1), status(2)] }, { '/api/v1/statuses': [edited] });
  await run({ query: '#rain' });
  expect((await run({ refresh: true })).refreshed).toMatchObject({ edited: 1, deleted: 1 });
  expect(records('post').at(-1)).toMatchObject({ text: 'sun', likes: 9, editedAt: minutesAgo(1) });
  expect(records('delete')).toMatchObject([{ id: idAt(2) }]);
  const elsewhere = await run({ refresh: true, address: (await mockNetwork({})).address });
  expect(elsewhere).toMatchObject({
    refreshed: { deleted: 0 },
    warnings: [expect.stringContaining('another server')],
  });
});

it('knows another server’s status by both of its ids, in a boost and in a refresh', async () => {
  const remote = (hours, fields) =>
    status(hours, { uri: `https://far.test/users/ada/statuses/${idAt(hours + 0.5)}`, ...fields });
  const boost = (hours, reblog) => status(hours, { account: account('bo'), content: '', reblog });
  const boosts = [boost(1, remote(8)), boost(2, remote(9, { account: account('shy', { noindex: true }) }))];
  const byId = ({ query }) =>
    query.getAll('id[]').includes(idAt(8)) ? [remote(8, { favourites_count: 4 })] : [];
  const { run, ids, file } = await open(
    { '/api/v1/accounts/bo/statuses': boosts },
    { '/api/v1/statuses': byId },
  );
  await run({ users: ['bo'], query: '#rain' });
  expect(ids()).toEqual([idAt(1)]);
  expect((await run({ refresh: true })).refreshed.deleted).toBe(0);
  expect(readFileSync(file, 'utf8')).toContain('"likes":4');
});

it('deletes from a study only what this server gave, and not what a list merely leaves out', async () => {
  const imported = { type: 'post', platform: 'mastodon', id: '77', text: '#snow', createdAt: minutesAgo(90) };
  const dataset = new MemoryDataset(corpusFromRecords([imported]));
  const muted = status(3, { content: '#sun', edited_at: minutesAgo(1) });
  const { address } = await open(
    { [TAG]: [status(2), status(3)] },
    { '/api/v1/statuses': [], [`/api/v1/statuses/${muted.id}`]: muted },
  );
  for (const asked of [{ query: '#rain' }, { refresh: true }])
    await collect(dataset, { network: 'mastodon', address, ...asked });
  const { results } = trends((await dataset.current()).corpus, { sample: 0, window: '1d' });
  expect(results.map(({ hashtag }) => hashtag).sort()).toEqual(['snow', 'sun']);
});
