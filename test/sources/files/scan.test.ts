// The scanner against the reader that it stands in for: line by line, and then as a whole corpus and report.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpusFromFacts } from '../../../src/corpus/builder.ts';
import { historyFromFiles, inspectFiles } from '../../../src/dataset/files.ts';
import { FactUnpacker } from '../../../src/model/packed-facts.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { scanLines } from '../../../src/sources/files/scan/scan-lines.ts';
import { LineReader } from '../../../src/sources/files/threads/line-reader.ts';
import { arbitraryRecords } from '../../support/arbitrary-records.ts';
import { scratchFile } from '../../support/files.ts';

const often = (usual, ...rare) =>
  fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: fc.constantFrom(...rare), weight: 1 });
const id = often(
  fc.nat(40).map(String),
  ...[
    '',
    '@Ada',
    'ñ',
    'a"b',
    '7~0123456789',
    'at://did:plc:a/b',
    'x'.repeat(1000),
    'x'.repeat(1001),
    7,
    null,
  ],
);
const time = often(
  fc
    .date({ min: new Date('1999-01-01'), max: new Date('2101-01-01'), noInvalidDate: true })
    .map((d) => d.toJSON()),
  ...['2024-02-29T23:59:59Z', '2023-02-29T00:00:00Z', '1900-02-29T00:00:00Z', '2024-04-31T00:00:00Z', ''],
  ...['2024-12-31T24:00:00Z', '2024-13-01T00:00:00Z', '2024-01-00T00:00:00Z', '2024-01-01T00:00:60Z'],
  ...['0999-01-01T00:00:00Z', '2024-01-01T10:00:00.00', '2024-01-01 10:00:00Z', '2024-01-01T10:00:00+02:00'],
);
const words = [
  'snow',
  '#May',
  '#may',
  '#año',
  '@Bo',
  'RT @cy:',
  'https://example.org/a?utm_source=b',
  '❄',
  '😀',
  '\ud83d',
];
const text = fc.oneof(
  fc
    .array(fc.constantFrom(...words, '\ude00', '"', '\\', '/', '\n\r\t\b\f', '\0', '\u2028'))
    .map((all) => all.join(' ')),
  fc.string({ unit: 'binary' }),
);
const count = often(fc.nat(), -1, 1.5, 1e21, 999_999_999_999_999, 9_007_199_254_740_991, '4', null);
const LONG_LIST = Array.from({ length: 33 }, (_, at) => `w${at}`);
const list = (usual, ...rare) =>
  often(fc.array(often(fc.constantFrom(...usual), '', 3, ...rare), { maxLength: 3 }), 'a b', null, LONG_LIST);
const platform = often(
  fc.constantFrom('x', 'reddit', 'my_net-2'),
  '',
  'X',
  '2a',
  'a'.repeat(32),
  'a'.repeat(33),
);
const some = (type, required, optional) =>
  fc
    .record({ ...required, ...optional, platform }, { requiredKeys: Object.keys(required) })
    .map((fields) => ({ type, ...fields }));
const seldom = (value) =>
  fc.option(value, { nil: undefined, freq: 2 }).chain((held) => fc.constantFrom(held, undefined));

const record = fc.oneof(
  some(
    'post',
    { id },
    {
      authorId: id,
      createdAt: time,
      text,
      lang: often(fc.constantFrom('en', 'und'), '', 'EN', 'en-GB', 'e', 'abcd'),
      likes: count,
      reposts: count,
      hashtags: list(['a', 'A', 'b_2', 'Rstats'], 'año', '#c', 'd e', 'x'.repeat(640), 'x'.repeat(641), 'a"'),
      urls: list(
        ['https://example.org/a', 'example.org', 'https://x.com/a/status/1'],
        'https://b.org/#c',
        'no',
      ),
      mentions: list(['1', '2', 'ab', 'AB'], '@Cy', 'did:plc:a', 'x'.repeat(1001), 'ñ'),
      replyTo: seldom(id),
      repostOf: seldom(id),
      quoteOf: seldom(id),
      thread: seldom(id),
      via: seldom(seldom(id)),
      forum: seldom(fc.constantFrom('lisp', 'r/lisp', '/r/lisp', '', 'año')),
      stance: seldom(seldom(fc.constantFrom('attack', 'support', 'none', 'Attack', 'nones'))),
      context: seldom(fc.boolean()),
      name: seldom(seldom(seldom(text))),
    },
  ),
  some(
    'user',
    { id },
    {
      handle: often(fc.constantFrom('ada', 'Bo', 'año'), '', '@ada', 'u0123456789abcd', 'x'.repeat(1001)),
      name: text,
      seenAt: time,
      followers: count,
      following: count,
      posts: count,
    },
  ),
  some('follow', { followerId: id }, { followeeId: id, id: seldom(id) }),
  some('like', { userId: id, postId: id }, {}),
);

const asPythonWrites = (json) =>
  json
    .replace(/("(?:[^"\\]|\\.)*"|[\d\]e])([:,])/g, '$1$2 ')
    .replace(/[^ -~]|\//g, (unit) =>
      unit === '/' ? '\\/' : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
const damaged = (json, place, by) => {
  const at = place % json.length;
  return (json.slice(0, at) + by + json.slice(at + (place & 1))).toWellFormed();
};
const line = fc
  .tuple(
    record,
    fc.nat(9),
    fc.nat(),
    fc.constantFrom('', ' ', ',', '"', '\\', '0', '}', ']', '\t', '\\u12', 'e'),
  )
  .map(([value, style, place, by]) => {
    const json = JSON.stringify(style % 2 ? value : Object.fromEntries(Object.entries(value).reverse()));
    if (style === 0) return json.replace('{', '{"id":"twice",');
    return style < 3
      ? damaged(json, place, by)
      : style < 6
        ? asPythonWrites(json)
        : `${json}${' \r'.repeat(place & 1)}`;
  });

/** For each line, its fact, or undefined where the scanner left it. */
function scanned(format, lines, options = {}) {
  const bytes = Buffer.from(`cut}\n${lines.join('\n')}\n{"type":"po`);
  const { stretches, rows } = scanLines({ format, bytes, ending: '\n', options });
  const unpacker = new FactUnpacker({ rows });
  let row = 0;
  const facts = stretches.flatMap(({ start, end, rows: taken }) =>
    bytes
      .toString('utf8', start, end - 1)
      .split('\n')
      .map(() => (taken > 0 ? unpacker.fact(row++) : undefined)),
  );
  expect([facts.length, row]).toEqual([lines.length, rows.kinds.length]);
  return facts;
}

test('a record that the scanner takes gives the one fact that the reader gives', () => {
  const taken = { post: 0, user: 0, follow: 0 };
  const options = fc.constantFrom({}, { sourcePlatform: 'bluesky', timezone: '+02:00' });
  const property = fc.property(fc.array(line, { minLength: 10, maxLength: 10 }), options, (lines, given) => {
    for (const [at, fact] of scanned('records', lines, given).entries()) {
      if (!fact) continue;
      taken[fact.type]++;
      const { rows } = new LineReader(given).read(lines[at].trim());
      expect([fact]).toEqual(rows.flatMap(({ users, facts }) => [...toFacts(users), ...facts]));
    }
  });
  fc.assert(property, { seed: 18, numRuns: Number(process.env.SWAYGRAPH_TEST_RUNS ?? 600) });
  expect(Math.min(...Object.values(taken))).toBeGreaterThan(150);
});

test('the densest lines fit the scanner’s memory, and entities that would not are left to the reader', () => {
  const sourcePlatform = 'p'.repeat(32);
  const lines = Array.from({ length: 150_000 }, (_, at) => `${at % 10} ${at % 7}`);
  const pair = ({ follower, followee }) => `${follower.slice(33)} ${followee.slice(33)}`;
  expect(scanned('edges', lines, { sourcePlatform }).map(pair)).toEqual(lines);
  const letters = [...'abcdefghijklmnopqrstuvwxyz0123456789'].map((letter) => `@${letter}`).join(' ');
  const over = JSON.stringify({ type: 'post', id: '1', text: letters });
  const facts = scanned('records', Array(20).fill(over), { sourcePlatform });
  expect([facts[0].mentions.length, facts[19]]).toEqual([36, undefined]);
});

test('an edge is two whole numbers and nothing else', () => {
  const follow = (follower, followee) => ({ type: 'follow', follower, followee });
  const left = ['1 2 3', '1  2', ' 1 2', '1', '', 'a 2', '1 2.0', '# 1 2', `1 ${'9'.repeat(31)}`];
  expect(scanned('edges', ['1 2', '01\t2\r', ...left, '2,1 '], { reverseFollows: true })).toEqual([
    follow('x:2', 'x:1'),
    follow('x:2', 'x:01'),
    ...left.map(() => undefined),
    follow('x:1', 'x:2'),
  ]);
});

/** A line that begins with a space is never scanned, and blank lines push the others past the first piece. */
function twins(lines) {
  const start = `{"type":"swaygraph"}\n${`${' '.repeat(999)}\n`.repeat(263)}`;
  return [(json) => `${json} `, (json) => ` ${json}`].map((pad) =>
    scratchFile('lines', start + lines.map((json) => `${pad(json)}\n`).join('')),
  );
}

const options = { dateOrder: 'dmy' };

async function outcome(path) {
  const { history, files } = await historyFromFiles([path], options);
  const { files: _, ...counts } = await inspectFiles([path], options);
  return {
    corpus: history.corpus,
    exported: [...history.exported()],
    report: { ...files[0], file: '' },
    counts,
  };
}

test('the corpus, its export, the report and the counts are the same whether or not lines were scanned', async () => {
  let packed = 0;
  const usual = arbitraryRecords({ deletes: true }).map((records) =>
    records.map((one) => JSON.stringify(one)),
  );
  const property = fc.asyncProperty(
    usual,
    fc.array(line, { minLength: 60, maxLength: 120 }),
    fc.array(fc.nat(), { minLength: 200, maxLength: 200 }),
    async (records, others, order) => {
      const mixed = [...records, ...others]
        .map((json, at) => [order[at % 200], json])
        .sort(([a], [b]) => a - b);
      const [fast, slow] = twins(['{"type":"post","id":"0"}', ...mixed.map(([, json]) => json)]);
      expect(await outcome(fast)).toEqual(await outcome(slow));
      for await (const batch of readFiles([fast], options).mixed)
        packed += batch.filter(({ type }) => type === 'packed').length;
      for await (const batch of readFiles([slow], options).mixed)
        expect(batch.map(({ type }) => type)).not.toContain('packed');
    },
  );
  await fc.assert(property, {
    seed: 18,
    numRuns: Number(process.env.SWAYGRAPH_TEST_RUNS ?? 25),
    endOnFailure: true,
  });
  expect(packed).toBeGreaterThan(200);
});

test('tables that grow past their first megabyte lose nothing', async () => {
  const records = Array.from({ length: 330_000 }, (_, at) =>
    at % 33 === 0
      ? { type: 'user', id: `u${at / 33}`, handle: `h${at}`, followers: at }
      : {
          type: 'post',
          id: String((at * 7919) % 300_007),
          authorId: `u${((at * 7919) % 300_007) % 10_007}`,
          createdAt: new Date(1.6e12 + at * 1000).toJSON(),
          likes: at,
          hashtags: [`t${at % 5003}`],
        },
  );
  const path = scratchFile('lines', records.map((one) => JSON.stringify(one)).join('\n'));
  const { corpus } = (await historyFromFiles([path])).history;
  const slow = await corpusFromFacts([toFacts(records)]);
  const bytes = (_, part) =>
    ArrayBuffer.isView(part) ? Buffer.from(part.buffer, 0, part.byteLength).toString('base64') : part;
  expect(JSON.stringify(corpus, bytes) === JSON.stringify(slow, bytes)).toBe(true);
  expect(corpus.posts.count).toBe(
    new Set(records.filter(({ type }) => type === 'post').map(({ id }) => id)).size,
  );
});
