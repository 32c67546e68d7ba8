import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Reading } from '../../../src/sources/files/reading.ts';
import { Helpers } from '../../../src/sources/files/threads/helpers.ts';
import { scratchFile } from '../../support/files.ts';
import { outcome, standIn } from './threads.ts';

const COLUMNS =
  'id,username,name,created_at,text,likes,retweet_status_id,retweet_text,reply_to_status_id,platform,visibility,user,extra,note';
const HEADER = COLUMNS.split(',');
const longId = (at) => `12345678901234${String(at).padStart(5, '0')}`;
const quoted = (cell = '') => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** Wide rows fill several pieces with few. */
function row(at, more = {}) {
  const original = at % 3 === 0 && { retweet_status_id: longId(at % 4), retweet_text: `Old #news ${at % 4}` };
  const cells = {
    id: longId(at + 10),
    username: `user${at % 7}`,
    name: `Üser ${at % 5}`,
    created_at: new Date(1.7e12 + at * 1000).toJSON(),
    text: `Snow falls on ${at % 9 ? 'the' : '"the",\nquiet'} town #t${at % 4} @user${at % 3}`,
    likes: String(at),
    note: ' '.repeat(9000),
    ...original,
    ...more,
  };
  return HEADER.map((name) => quoted(cells[name])).join();
}

/** Rows that a helper must record, leave, or notice that they change what follows. */
const RARE = [
  ...[
    { likes: 'many' },
    { created_at: 'never' },
    { created_at: '01/02/2024 10:00' },
    { created_at: '13/02/2024 10:00' },
    { created_at: '02/13/2024 10:00' },
    { id: '7' },
    { id: '1.23456789012341E+18' },
    { id: '1234567890123000000' },
    { reply_to_status_id: longId(11) },
    { reply_to_status_id: '1.23456789012340E+18' },
    { retweet_status_id: '', text: 'RT @user1: Snow falls on the town #t1 @user1' },
    { retweet_status_id: '1.23456789012340E+18' },
    { username: 'u'.repeat(1001) },
    { platform: 'mastodon', visibility: 'direct' },
    { platform: 'reddit' },
    { user: "{'id': 5, 'screen_name': 'eve'}" },
    { extra: 'https://x.com/a/status/12345678901234567' },
    { text: `two rows in a cell\n${row(1)}\n${row(2)}\n${row(4)}\n` },
  ].map((more) => (at) => row(at, more)),
  () => COLUMNS,
  () => '',
  () => ','.repeat(HEADER.length - 1),
  () => 'too,few',
  (at) => `${row(at)},`,
  (at) => row(at).replace('user', '"user'),
];

const table = (rare, ending = '\n') =>
  [COLUMNS, ...Array.from({ length: 800 }, (_, at) => (rare.get(at) ?? row)(at))]
    .join('\n')
    .replaceAll('\n', ending);

afterEach(() => vi.restoreAllMocks());

test('facts, their order, reports and errors do not depend on which pieces of a table a helper reads', async () => {
  const replayed = vi.spyOn(Reading.prototype, 'readyRow');
  const kinds = fc.subarray(RARE, { minLength: 1, maxLength: 4 });
  const places = fc.integer({ min: 480, max: 799 });
  const property = fc.asyncProperty(
    kinds.chain((some) =>
      fc.array(fc.tuple(places, fc.constantFrom(...some)), { minLength: 4, maxLength: 16 }),
    ),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.array(fc.boolean(), { maxLength: 2 }),
    fc.constantFrom({}, { dateOrder: 'mdy', timezone: '+02:00' }),
    async (rare, ending, takes, options) => {
      const path = scratchFile('table', table(new Map(rare), ending));
      const alone = await outcome(path, options, new Helpers(1));
      expect(await outcome(path, options, standIn([true, ...takes]))).toEqual(alone);
    },
  );
  const numRuns = Number(process.env.SWAYGRAPH_TEST_RUNS ?? 16);
  await fc.assert(property, { seed: 18, numRuns, endOnFailure: true });
  expect(replayed.mock.calls.length).toBeGreaterThan(50 * numRuns);
}, 600_000);

test('a real thread reads a table as one thread does', async () => {
  const path = scratchFile('table', table(new Map([[700, RARE[0]]])));
  const helpers = new Helpers(2);
  await helpers.start();
  const offer = vi.spyOn(helpers, 'offer');
  const alone = await outcome(path, {}, new Helpers(1));
  expect(await outcome(path, {}, helpers)).toEqual(alone);
  expect(alone.files[0]).toMatchObject({ rows: 800, skipped: 1 });
  expect((await offer.mock.results[0].value).wasUseful).toBe(true);
});
