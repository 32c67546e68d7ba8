import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { SwaygraphError } from '../../../src/model/errors.ts';
import { collect, RecordingSink } from '../../support/networks/collect.ts';
import { mockNetwork, Reply, range } from '../../support/networks/mock.ts';
import { xPost } from '../../support/networks/payloads.ts';

const messages = (ids) =>
  ids.map((id) => `${JSON.stringify({ data: xPost(id), matching_rules: [] })}\r\n\r\n`).join('');

function mockX(onStream, rules = [{ id: '1', value: '#rain' }]) {
  return mockNetwork({
    http: (call, response) => (call.path.endsWith('/rules') ? { data: rules } : onStream(call, response)),
  });
}

beforeEach(() => void vi.stubEnv('X_BEARER_TOKEN', 'secret'));
afterEach(() => void vi.unstubAllEnvs());

it('stops at its budget, which holds over restarts', async () => {
  const { address, calls } = await mockX(
    ({ number }, response) => void response.write(messages(range(number * 100, number * 100 + 9))),
  );
  const { sink, ended } = collect('x', { address, budget: 4 });
  await ended;
  expect(await sink.counts()).toEqual({ rain: 4 });
  expect(calls.at(-1).headers.authorization).toBe('Bearer secret');

  await expect(collect('x', { address, budget: 4 }, { sink }).ended).rejects.toThrow(
    'Give a larger --budget',
  );
  expect(calls).toHaveLength(2);
  await collect('x', { address, budget: 6 }, { sink }).ended;
  expect(await sink.counts()).toEqual({ rain: 6 });
});

it('waits as X asks after an error body, refusals and silence, and shows the gaps', async () => {
  const script = [
    (response) => void response.write(`${messages([1])}{"errors":[{"title":"operational-disconnect"}]}\r\n`),
    () => new Reply(503),
    () => new Reply(429),
    (response) => void response.write('\r\n'),
    (response) => void response.write(messages([2])),
  ];
  const { address } = await mockX(({ number }, response) => script[number - 1](response));
  const { clock, collector, ended } = collect('x', { address, budget: 2, silenceSeconds: 0.3 });
  await ended;
  expect(clock.waits).toEqual([0, 10_000, 240_000, 750]);
  expect(collector.status.gaps).toMatchObject([
    {
      since: '2024-05-01T12:00:00.000Z',
      until: '2024-05-01T12:04:10.000Z',
      cause: expect.stringContaining('operational-disconnect'),
    },
    { cause: 'silent for 0.3 s' },
  ]);
});

it('replaces its own earlier rule, and leaves the others', async () => {
  const rules = [
    { id: '1', value: '#old', tag: 'swaygraph' },
    { id: '2', value: '#theirs' },
  ];
  const { address, calls } = await mockX((_, response) => void response.write(messages([1])), rules);
  await collect('x', { address, budget: 1, hashtags: ['Rain', 'sun'], languages: ['en'] }).ended;
  expect(calls.filter(({ method }) => method === 'POST').map(({ body }) => JSON.parse(body))).toEqual([
    { add: [{ value: '(#rain OR #sun) lang:en', tag: 'swaygraph' }] },
    { delete: { ids: ['1'] } },
  ]);
});

it('needs a budget, a rule and a token', async () => {
  const { address } = await mockX(() => new Reply(500), []);
  expect(() => collect('x', { address })).toThrow('--budget');
  await expect(collect('x', { address, budget: 1 }).ended).rejects.toThrow('no rule yet');
  vi.stubEnv('X_BEARER_TOKEN', '');
  expect(() => collect('x', { address, budget: 1 })).toThrow('Set X_BEARER_TOKEN');
});

it('counts users too, and a post or user that comes again only once', async () => {
  const message = (id) =>
    `${JSON.stringify({ data: xPost(id), includes: { users: [{ id: '1', username: 'ada' }] } })}\r\n`;
  const { address } = await mockX(
    (_, response) => void response.write([1, 1, 1, 2, 3, 4].map(message).join('')),
  );
  const { sink, ended, notices } = collect('x', { address, budget: 4 });
  await ended;
  expect(await sink.counts()).toEqual({ rain: 3 });
  expect(notices[0]).toMatch('at most $0.04');
});

it('ends at the monthly cap instead of waiting', async () => {
  const { address } = await mockX(
    () => new Reply(429, { type: 'https://api.x.com/2/problems/usage-capped' }),
  );
  await expect(collect('x', { address, budget: 4 }).ended).rejects.toThrow('monthly cap');
});

it('is not opened when the database takes no write', async () => {
  const { address, calls } = await mockX((_, response) => void response.write(messages([1])));
  const write = () => Promise.reject(new SwaygraphError('conflict', 'The database is read-only.'));
  const sink = Object.assign(new RecordingSink(), { write });
  await expect(collect('x', { address, budget: 4 }, { sink }).ended).rejects.toThrow('read-only');
  expect(calls).toEqual([]);
});
