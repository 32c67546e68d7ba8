import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { loadSnapshot, readSnapshot, writeSnapshot } from '../../src/corpus/snapshot.ts';
import { corpusFacts } from '../../src/corpus/to-facts.ts';
import { scratchFile, scratchFolder } from '../support/files.ts';

const corpus = corpusFromRecords(generate({ posts: 200 }));

function saved() {
  const path = join(scratchFolder(), 'snapshots', 'graph.corpus');
  writeSnapshot(path, 'now', corpus);
  return path;
}

describe.each([
  ['at once', readSnapshot],
  ['in parts', loadSnapshot],
])('read %s', (_, read) => {
  test('reads back what was written, for the same stamp only', async () => {
    const path = saved();
    expect([...corpusFacts(await read(path, 'now'))]).toEqual([...corpusFacts(corpus)]);
    expect(await read(path, 'later')).toBeUndefined();
  });

  test.each([
    ['cut', (bytes) => bytes.subarray(0, -1)],
    ['empty', () => ''],
    [
      'of another version',
      (bytes) => Buffer.from(bytes.toString('latin1').replace(/"version":\d/, '"version":0'), 'latin1'),
    ],
  ])('a file that is %s reads as absent', async (_, damage) => {
    const path = saved();
    writeFileSync(path, damage(readFileSync(path)));
    expect(await read(path, 'now')).toBeUndefined();
  });

  test('arrays of many megabytes keep every cell, and empty ones their place', async () => {
    const counted = (Type, length) => new Type(length).map((_, index) => index * 7 + length);
    const arrays = [
      counted(Uint8Array, 3),
      counted(Float64Array, 1_200_001),
      new Int32Array(0),
      counted(Int32Array, 2 ** 20),
    ];
    const path = join(scratchFolder(), 'large.corpus');
    writeSnapshot(path, 'now', arrays);
    expect(isDeepStrictEqual(await read(path, 'now'), arrays)).toBe(true);
  });

  test('a missing file reads as absent', async () => {
    expect(await read(join(scratchFolder(), 'none.corpus'), 'now')).toBeUndefined();
  });
});

test('a place that cannot be written to is no failure', () => {
  const path = join(scratchFile('a-file', ''), 'graph.corpus');
  writeSnapshot(path, 'now', corpus);
  expect(readSnapshot(path, 'now')).toBeUndefined();
});
