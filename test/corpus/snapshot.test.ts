import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { readSnapshot, writeSnapshot } from '../../src/corpus/snapshot.ts';
import { corpusFacts } from '../../src/corpus/to-facts.ts';
import { scratchFile, scratchFolder } from '../support/files.ts';

const corpus = corpusFromRecords(generate({ posts: 200 }));

function saved() {
  const path = join(scratchFolder(), 'snapshots', 'graph.corpus');
  writeSnapshot(path, 'now', corpus);
  return path;
}

test('reads back what was written, for the same stamp only', () => {
  const path = saved();
  expect([...corpusFacts(readSnapshot(path, 'now'))]).toEqual([...corpusFacts(corpus)]);
  expect(readSnapshot(path, 'later')).toBeUndefined();
});

test.each([
  ['cut', (bytes) => bytes.subarray(0, -1)],
  ['empty', () => ''],
  [
    'of another version',
    (bytes) => Buffer.from(bytes.toString('latin1').replace(/"version":\d/, '"version":0'), 'latin1'),
  ],
])('a file that is %s reads as absent', (_, damage) => {
  const path = saved();
  writeFileSync(path, damage(readFileSync(path)));
  expect(readSnapshot(path, 'now')).toBeUndefined();
});

test('a place that cannot be written to is no failure', () => {
  const path = join(scratchFile('a-file', ''), 'graph.corpus');
  writeSnapshot(path, 'now', corpus);
  expect(readSnapshot(path, 'now')).toBeUndefined();
});
