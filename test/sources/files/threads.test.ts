import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { evenChunks } from '../../../src/sources/files/bytes/even-chunks.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { Helpers } from '../../../src/sources/files/threads/helpers.ts';
import { arbitraryRecords } from '../../support/arbitrary-records.ts';
import { scratchFile } from '../../support/files.ts';
import { blueskyView, commit, TIME, toot, v1Status, v2Post } from './samples.ts';
import { outcome, standIn } from './threads.ts';

const post = (more) => ({ type: 'post', id: '7', authorId: 'ada', text: 'Snow ❄ #May', ...more });
const comment = (more) => ({
  id: 'c1',
  link_id: 't3_s',
  body: 'Hail',
  author: 'bo',
  created_utc: 1.7e9,
  ...more,
});

/** Lines of every kind: those that a helper takes, those that it must leave, and those that change what follows. */
const LINES = [
  ...[
    post({ createdAt: TIME, forum: 'r/x', thread: '1', quoteOf: '2', properties: { a: 1 }, lang: 'en' }),
    post({ repostOf: '3', via: '4', text: 'RT @bo: see https://example.org/a @cy #b' }),
    post({ editedAt: TIME }),
    post({ formerIds: ['6'] }),
    post({ replyTo: '1', stance: 'attack' }),
    post({ weight: 0 }),
    post({ pseudonymKey: 'abc' }),
    post({ text: 'half \ud83d', likes: '4' }),
    post({ createdAt: '01/02/2024 10:00' }),
    post({ createdAt: '02/13/2024 10:00' }),
    post({ createdAt: '13/02/2024 10:00' }),
    post({ createdAt: '2024-05-01 10:00:00' }),
    post({ createdAt: 'yesterday' }),
    post({ colour: 'red' }),
    post({ id: '' }),
    { type: 'swaygraph', version: 1 },
    { type: 'user', id: 'ada', name: 'Ada' },
    { type: 'user', id: 'bo', seenAt: 'never' },
    { type: 'follow', followerId: 'ada', followeeId: 'bo', id: 'f', pseudonymKey: 'abc' },
    { type: 'unheard' },
    v1Status('11', 'one #a'),
    { limit: { track: 1 } },
    { delete: { status: { id_str: '11' } } },
    v2Post('12', 'two'),
    { data: [v2Post('13', 'three')], includes: { users: [{ id: '1', username: 'ada', name: 'A' }] } },
    { meta: { result_count: 0 } },
    toot('14', '<p>four</p>'),
    toot('15', '<p>five</p>', { visibility: 'direct' }),
    { event: 'notification', payload: '{}' },
    blueskyView('ada', 'k'),
    commit('feed.post', 'k', { text: 'six', createdAt: TIME }),
    commit('feed.like', 'l', { subject: { uri: 'at://did:plc:bo/app.bsky.feed.post/k' } }),
    commit('graph.block', 'b', { subject: 'did:plc:bo' }),
    { type: 'identity', identity: { did: 'did:plc:bo', handle: 'bo.bsky.social' } },
    comment(),
    { tweet_id: '16', username: 'cy', tweet: 'seven', date: '2024-05-01' },
    [post({ id: '17' })],
  ].map((value) => JSON.stringify(value)),
  `${JSON.stringify(post({ id: '18' }))},`,
  '{"type":"post","id":12345678901234567890}',
  '{"broken',
  '42',
  '  ',
];

/** Wide lines fill several pieces with few rows. */
function padded(lines, ending = '\n') {
  return Buffer.from(lines.map((line) => line.padEnd(3900) + ending).join(''));
}

afterEach(() => vi.unstubAllEnvs());

test('facts, their order, reports and errors do not depend on which pieces a helper reads', async () => {
  const records = fc
    .sample(arbitraryRecords({ deletes: true }), { numRuns: 10, seed: 1 })
    .flat()
    .map((record) => JSON.stringify(record));
  const rare = fc.subarray(LINES).chain((kinds) => fc.constantFrom(records[0], ...kinds));
  const stretch = (line, length) => fc.array(line, { minLength: length, maxLength: length });
  const usual = fc.constantFrom(...records);
  let cells = 0;
  const property = fc.asyncProperty(
    fc.record({
      // A format's first value comes early in some files, and in others only once helpers are at work.
      first: fc.oneof(stretch(usual, 70), stretch(fc.oneof(usual, rare), 70)),
      later: stretch(fc.oneof(usual, rare), 200),
      ending: fc.constantFrom('\n', '\r\n', '\r'),
      takes: fc.array(fc.boolean(), { maxLength: 2 }),
      badByte: fc.option(fc.integer({ min: 300_000, max: 1_000_000 })),
      options: fc.record(
        {
          dateOrder: fc.constant('dmy'),
          timezone: fc.constant('+02:00'),
          sourcePlatform: fc.constant('web'),
        },
        { requiredKeys: [] },
      ),
    }),
    async ({ first, later, ending, takes, badByte, options }) => {
      const bytes = padded([...first, ...later], ending);
      if (badByte) bytes[badByte] = 0xe9;
      const path = scratchFile('lines', bytes);
      const helpers = standIn([true, ...takes]);
      expect(await outcome(path, options, helpers)).toEqual(await outcome(path, options, new Helpers(1)));
      cells += helpers.cells;
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 15, endOnFailure: true });
  expect(cells).toBeGreaterThan(15_000);
});

test('an account that a sync hid returns with its next write, on whichever thread that is read', async () => {
  const write = (at) => commit('feed.post', `k${at}`, { text: 'back', createdAt: TIME });
  const sync = { did: write(0).did, kind: 'sync', sync: {} };
  // A helper never looks into a list.
  const events = Array.from(
    { length: 600 },
    (_, at) => [sync, write(at), write(at), sync, [write(at)]][at % 5],
  );
  const path = scratchFile('events', padded(events.map((event) => JSON.stringify(event))));
  const alone = await outcome(path, {}, new Helpers(1));
  expect(alone.facts.match(/"active",true/g)).toHaveLength(240);
  const helpers = standIn([true]);
  expect(await outcome(path, {}, helpers)).toEqual(alone);
  expect(helpers.cells).toBeGreaterThan(2000);
});

test.each([
  ['a whole file', (bytes) => bytes, undefined],
  ['a download that is cut short', (bytes) => gzipSync(bytes).subarray(0, -20), undefined],
  [
    'a newer version',
    (bytes) => Buffer.concat([bytes, padded(['{"type":"swaygraph","version":99}']), bytes]),
    'line 701',
  ],
])('real threads read %s as one thread does', async (_, change, error) => {
  const lines = Array.from({ length: 700 }, (_, at) =>
    at % 9 === 8 ? LINES[((at - 8) / 9) % LINES.length] : JSON.stringify(post({ id: `p${at}` })),
  );
  const path = scratchFile('lines', change(padded(lines)));
  const helpers = new Helpers(error ? 3 : 2);
  await helpers.start();
  const offer = vi.spyOn(helpers, 'offer');
  const alone = await outcome(path, {}, new Helpers(1));
  expect(await outcome(path, {}, helpers)).toEqual(alone);
  expect(alone.error).toEqual(error && expect.stringContaining(error));
  expect((await offer.mock.results[0].value).wasUseful).toBe(true);
});

test('unpacked bytes come in the same chunks however they arrive, up to a break', async () => {
  for (const given of [['abcdefgh'], ['a', 'bc', '', 'defg', 'h'], ['abc', 'def', 'gh']]) {
    async function* broken() {
      yield* given.map((text) => Buffer.from(text));
      throw new Error('cut');
    }
    const chunks = [];
    const read = async () => {
      for await (const chunk of evenChunks(broken(), 3)) chunks.push(String(chunk));
    };
    await expect(read()).rejects.toThrow('cut');
    expect(chunks).toEqual(['abc', 'def', 'gh']);
  }
});

test('the number of threads must be a number', () => {
  vi.stubEnv('SWAYGRAPH_READ_THREADS', 'many');
  expect(() => readFiles([])).toThrow('SWAYGRAPH_READ_THREADS must be a whole number');
});
