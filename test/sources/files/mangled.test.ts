import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { SwaygraphError } from '../../../src/model/errors.ts';
import { parseJson } from '../../../src/sources/files/json/parse.ts';
import { ValueSplitter } from '../../../src/sources/files/json/value-splitter.ts';
import { CsvSplitter } from '../../../src/sources/files/tables/csv-splitter.ts';
import { jsonLines, scratchFile } from '../../support/files.ts';
import { readPaths } from './read.ts';
import { atUri, blueskyView, commit, TIME, toot, v1Status, v2Post, workbookOf, zipOf } from './samples.ts';

const RUNS = { seed: 1, numRuns: 30 };

const PAYLOADS = [
  { type: 'post', id: '1', createdAt: TIME, text: '#a', mentions: ['2'] },
  v1Status('10', 'RT @bo: a', {
    entities: { user_mentions: [{ id_str: '2' }], urls: [{ url: 'a.org' }] },
    quoted_status: v1Status('9', 'b'),
  }),
  {
    data: [v2Post('1', 'a', { referenced_tweets: [{ type: 'retweeted', id: '2' }] })],
    includes: { users: [{ id: '1', username: 'a' }] },
  },
  { source_platform: 'x.com', data: { rest_id: '1', legacy: { full_text: 'a' } } },
  { tweet: { id_str: '1', full_text: 'a' } },
  commit('feed.post', 'a', {
    text: 'a',
    createdAt: TIME,
    facets: [{ index: { byteStart: 0 }, features: [{ tag: 'a' }] }],
  }),
  {
    thread: {
      post: blueskyView('a', 'b'),
      replies: [{ post: blueskyView('c', 'd', { reply: { parent: { uri: atUri('a', 'b') } } }) }],
    },
  },
  { subject: { did: 'did:plc:a' }, follows: [{ did: 'did:plc:b' }] },
  toot('1', '<a href="https://a.org">a</a>', { tags: [{ name: 'a' }], reblog: toot('2', '') }),
  {
    kind: 'Listing',
    data: { children: [{ kind: 't1', data: { id: 'a', body: 'b', parent_id: 't3_c', created_utc: 1 } }] },
  },
  {
    messages: [{ id: 1, weight: 1 }, { id: 2 }],
    connections: [{ origin: 1, destination: 2, intention: 'attack' }],
  },
  {
    id: 1,
    user: { id: 2, username: 'a' },
    content: 'RT @b: c',
    date: TIME,
    hashtags: ['a'],
    mentions: [{ id: 3 }],
    likes: 1,
    parent: 2,
  },
  { columns: ['id', 'text'], data: [[1, 'a']] },
];
const TABLE = `id,user,date,text,likes,hashtags\n1,"{'id': 1, 'a': datetime.datetime(2020, 1, 1)}",01/13/2024 1:00 PM,"RT @b: c\nd",1.2K,"[{'text': 'a'}]"\n`;

const FILES = {
  'JSON Lines': jsonLines(PAYLOADS),
  'a JSON array': JSON.stringify(PAYLOADS, null, 1),
  CSV: TABLE,
  'an edge list': '# a\n1 2\n2 3\n',
  tuples: '((a,1),(b,2))\n((a,1),(c,3))\n',
  'pipe-separated posts': '1|10|Fri Apr 06 14:03:11 EEST 2018|en|a|1|2|#b|\n',
  gzip: gzipSync(TABLE),
  zip: zipOf({ a: TABLE }),
  xlsx: workbookOf({
    a: [
      ['id', 'text'],
      [{ number: 1 }, 'a'],
    ],
  }),
  Parquet: new Uint8Array(
    parquetWriteBuffer({
      columnData: [
        { name: 'id', data: ['1', '2'] },
        { name: 'text', data: ['a', 'b'] },
      ],
    }),
  ),
};

async function expectFactsOrClearError(path, content) {
  writeFileSync(path, content);
  const outcome = await readPaths([path]).catch((error) => error);
  if (outcome instanceof SwaygraphError) expect(outcome.message).toContain(path);
  else if (outcome instanceof Error) throw outcome;
  else expect(outcome.facts.length).toBeGreaterThan(0);
}

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

function inPieces(parser, text, size) {
  for (let start = 0; start < text.length; start += size) parser.push(text.slice(start, start + size));
  parser.end();
}

describe('mangled input gives facts or a clear error', () => {
  it.each(Object.entries(FILES))('%s, cut and with bytes changed', async (_, content) => {
    const path = scratchFile('input', '');
    const place = fc.noBias(fc.nat(content.length - 1));
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\\,\n{}[]\'9')));
    const property = fc.asyncProperty(
      fc.array(fc.tuple(place, byte), { maxLength: 4 }),
      fc.option(place, { freq: 2, nil: undefined }),
      (changes, cut) => {
        const bytes = Buffer.from(content);
        for (const [index, value] of changes) bytes[index] = value;
        return expectFactsOrClearError(path, bytes.subarray(0, cut));
      },
    );
    await fc.assert(property, RUNS);
  });

  it('cells made to slow a regular expression down', async () => {
    const path = scratchFile('input', '');
    for (const cell of ['1', ',', 'a.', "\\'", '#a', '@a', ' ', '1:1'].map(
      (unit) => `{'${unit.repeat(100_000)}@`,
    )) {
      for (const column of ['likes', 'urls', 'hashtags', 'user', 'date', 'text']) {
        const rows = [cell, cell.slice(2)].map((value) => ({ id: '1', text: 'a', [column]: value }));
        await expectFactsOrClearError(path, jsonLines(rows));
      }
    }
  });

  it('payloads with any value in any place', async () => {
    const path = scratchFile('input', '');
    const odd = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('', '__proto__', { toString: 1 }, 1e300, 'x'.repeat(2000)),
    );
    const property = fc.asyncProperty(odd, (value) => {
      const variants = PAYLOADS.flatMap((payload) =>
        placesIn(payload).map((_, index) => {
          const copy = structuredClone(payload);
          const [holder, key] = placesIn(copy)[index];
          holder[key] = value;
          return copy;
        }),
      );
      return expectFactsOrClearError(path, jsonLines([PAYLOADS[0], ...variants]));
    });
    await fc.assert(property, RUNS);
  });
});

describe('the splitters give back what was written, however it is cut into chunks', () => {
  const size = fc.integer({ min: 1, max: 20 });

  it('CSV', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ',', '"', '\n', ' ') });
    const rows = fc.array(fc.array(cell, { minLength: 1 }));
    const property = fc.property(rows, fc.constantFrom('\n', '\r\n'), size, (written, ending, chunk) => {
      const quoted = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const found = [];
      inPieces(
        new CsvSplitter(',', '\n', (cells) => found.push(cells)),
        written.map((cells) => cells.map(quoted).join(',') + ending).join(''),
        chunk,
      );
      expect(found).toEqual(written);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('JSON', () => {
    const text = fc.string({ unit: fc.constantFrom('\\', '"', '{', ']', ':', '12345678901234567890') });
    const property = fc.property(
      fc.array(fc.dictionary(text, fc.oneof(text, fc.array(fc.integer())))),
      fc.nat(2),
      size,
      (written, indent, chunk) => {
        const found = [];
        inPieces(
          new ValueSplitter((json) => found.push(parseJson(json))),
          JSON.stringify(written, null, indent),
          chunk,
        );
        expect(found).toEqual(written);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
