// Each short cut of reading gives what the plain way gives.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interner } from '../../../src/corpus/interner.ts';
import { stringAt } from '../../../src/corpus/strings.ts';
import { TextColumn } from '../../../src/corpus/text-column.ts';
import { hashOf, hashOfAscii } from '../../../src/model/hash.ts';
import { formatIsoTime, parseIsoTime } from '../../../src/model/iso-time.ts';
import { recordShapes } from '../../../src/model/record-schema.ts';
import { HashedMap } from '../../../src/sources/files/hashed-map.ts';
import { ShareRead } from '../../../src/sources/files/share-read.ts';
import { RECORD_FIELDS } from '../../../src/sources/networks/native.ts';
import { isPlainRecord } from '../../../src/sources/networks/plain-record.ts';
import { read } from './read.ts';

const holds = (arbitrary, check, numRuns = 1000) =>
  fc.assert(fc.property(arbitrary, check), { seed: 18, numRuns });

test('a time is read as Date.parse reads it', () => {
  const upTo = (max, digits = 2) => fc.nat(max).map((value) => String(value).padStart(digits, '0'));
  const year = fc.oneof(upTo(3100, 4), fc.constantFrom('1900', '2000', '2023', '2024', '2100'));
  const fraction = fc.constantFrom('', '.5', '.007', '.987', '.123456');
  const parts = fc.tuple(year, upTo(13), upTo(32), upTo(24), upTo(60), upTo(60), fraction);
  holds(
    parts,
    ([y, month, day, hour, minute, second, part]) => {
      const time = `${y}-${month}-${day}T${hour}:${minute}:${second}${part}Z`;
      expect(parseIsoTime(time)).toBe(Date.parse(time));
    },
    3000,
  );
});

test('a time is written as a Date writes it, whichever came before', () => {
  const day = fc.constantFrom(0, -1, 19_844, 2_932_897, -1e8, 1e8 - 1, 1e8, Number.NaN);
  const within = fc.oneof(fc.constantFrom(0, -0.5, 0.5, 86_399_999), fc.nat(86_399_999));
  holds(fc.tuple(day, fc.array(within)), ([days, offsets]) => {
    for (const timeMs of offsets.map((offset) => days * 86_400_000 + offset))
      expect(formatIsoTime(timeMs)).toBe(new Date(timeMs).toJSON() ?? undefined);
  });
});

test('a record that skips the schema is one that the schema gives back unchanged', () => {
  const valid = [
    { type: 'post', id: '1' },
    { type: 'user', id: '1' },
    { type: 'follow', followerId: '1', followeeId: '2' },
    { type: 'like', userId: '1', postId: '2' },
  ];
  let plain = 0;
  for (const record of valid) {
    for (const field of [...RECORD_FIELDS.get(record.type), 'colour']) {
      for (const held of [undefined, null, '', 'a', 1.5, Infinity, true, [], ['a'], [1], {}]) {
        const value = { ...record, [field]: held };
        if (held === undefined) delete value[field];
        if (!isPlainRecord(value)) continue;
        plain++;
        expect(recordShapes.parse(value)).toEqual(value);
      }
    }
  }
  expect(plain).toBeGreaterThan(50);
});

test('keys sort as strings do, whatever prefixes they share', () => {
  const key = fc.array(fc.constantFrom('a', 'b', 'at://did:plc:', '\0', 'é', '\uf8ff', '😀'), {
    maxLength: 5,
  });
  holds(
    fc.array(key, { maxLength: 300, size: 'max' }),
    (lists) => {
      const keys = new Interner();
      const distinct = [...new Set(lists.map((parts) => parts.join('')))];
      const sorted = keys.sort(Int32Array.from(distinct, (one) => keys.intern(one)));
      expect(Array.from(sorted, (index) => keys.at(index))).toEqual(distinct.sort());
    },
    100,
  );
});

test('a map of hashes holds what a Map of the first keys holds', () => {
  const entries = fc.array(fc.tuple(fc.nat(400), fc.integer()), { maxLength: 600, size: 'max' });
  holds(
    entries,
    (raised) => {
      const [hashed, later, plain] = [new HashedMap(200), new HashedMap(200), new Map()];
      for (const [id, value] of raised) {
        const known = plain.get(id);
        if (known !== undefined || plain.size < 200) plain.set(id, Math.max(known ?? value, value));
        const key = Buffer.from(`x:${id}`);
        expect(hashed.raise(hashOf(`x:${id}`), value)).toBe(known);
        later.raiseLater(hashOfAscii(key, 0, key.length), value);
      }
      for (const map of [hashed, later])
        expect(raised.map(([id]) => map.get(hashOf(`x:${id}`)))).toEqual(raised.map(([id]) => plain.get(id)));
    },
    20,
  );
});

test('texts are taken in any order, with gaps, and across pages', () => {
  const text = fc.constantFrom(undefined, '', 'a', 'éb', 'c'.repeat(900));
  const texts = fc.array(text, { minLength: 20, maxLength: 20 });
  holds(
    fc.tuple(texts, fc.array(fc.integer({ min: -1, max: 19 }))),
    ([given, others]) => {
      const column = new TextColumn();
      for (const [row, one] of given.entries()) column.set(row, one);
      const rows = [...others, ...given.keys(), ...others];
      const taken = column.take(Int32Array.from(rows));
      expect(rows.map((_, at) => stringAt(taken, at))).toEqual(rows.map((row) => given[row] ?? ''));
    },
    200,
  );
});

test.each([{}, { reverseFollows: true }, { sourcePlatform: 'web' }])(
  'two numbers are the same follow with one gap between them as with two, given %o',
  async (options) => {
    const pairs = ['1 2', '007\t12345678901234567890', '1,234', '10 1'];
    const plain = await read(pairs.join('\n'), options);
    const spaced = await read(pairs.map((pair) => pair.replace(/\D/, '$& ')).join('\n'), options);
    expect(plain.facts).toEqual(spaced.facts);
    expect(plain.facts).toHaveLength(4);
    expect({ ...plain.report, file: '' }).toEqual({ ...spaced.report, file: '' });
  },
);

test('the share read counts the files that are done, and those to come that are like the present one', () => {
  const inputs = ['a.gz', 'b.csv', 'c.json', 'd.csv'].map((name) => ({
    name,
    stored: { bytes: 50, total: 100 },
  }));
  const progress = new ShareRead();
  progress.expect(inputs);
  const shares = inputs.map((input) => {
    progress.begin(input);
    return progress.share;
  });
  expect(shares).toEqual([50 / 100, 150 / 300, 250 / 300, 350 / 400]);
  inputs[3].stored.total = undefined;
  expect(progress.share).toBeUndefined();
});
