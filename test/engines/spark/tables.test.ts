import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parquetReadObjects } from 'hyparquet';
import { afterEach, expect, test, vi } from 'vitest';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { MemoryDataset } from '../../../src/dataset/memory-dataset.ts';
import { dropLocalTables, localTables } from '../../../src/engines/spark/local/tables.ts';
import { writeTables } from '../../../src/engines/spark/tables/write.ts';
import { toFacts } from '../../../src/model/to-facts.ts';
import { planExport } from '../../../src/output/export/formats.ts';
import { scratchFolder } from '../../support/files.ts';

const RECORDS = [
  { type: 'user', id: '1', handle: 'ada', followers: 12 },
  { type: 'post', id: '10', authorId: '1', createdAt: '2024-05-01T12:00:00Z', text: '#Café 🌧', likes: 3 },
  { type: 'post', id: '11', authorId: '2', platform: 'reddit', replyTo: '9', stance: 'attack', weight: 1.5 },
  { type: 'follow', followerId: '@Bob', followeeId: '1' },
];

const datasetOf = (records) => new MemoryDataset(corpusFromRecords(records));
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.parquet'))
    .sort();

async function rowsIn(folder) {
  const read = (path) =>
    parquetReadObjects({ file: new Uint8Array(readFileSync(join(folder, path))).buffer });
  return (await Promise.all(filesIn(folder).map(read))).flat();
}

afterEach(() => vi.unstubAllEnvs());

test('writes each table, partitioned by platform, with its version', async () => {
  const output = join(scratchFolder(), 'new', 'tables');
  await planExport({ format: 'parquet', output })(datasetOf(RECORDS));
  expect(filesIn(output).map((path) => path.replace('/part-00000.parquet', ''))).toEqual([
    'answers',
    'follows/platform=x',
    'likes',
    'meta',
    'posts/platform=reddit',
    'posts/platform=x',
    'users/platform=reddit',
    'users/platform=x',
  ]);
  expect(await rowsIn(join(output, 'meta'))).toEqual([{ version: 2n }]);
  expect(await rowsIn(join(output, 'follows'))).toEqual([{ follower: 'x:@bob', followee: 'x:1' }]);
  expect(await rowsIn(join(output, 'posts'))).toMatchObject([
    { key: 'reddit:11', presence: 'full', reply_to: 'reddit:9', stance: 'attack', weight: 1.5, likes: null },
    { key: 'reddit:9', presence: 'placeholder', author: null },
    {
      key: 'x:10',
      created_at: new Date('2024-05-01T12:00:00Z'),
      text: '#Café 🌧',
      likes: 3n,
      hashtags: ['café'],
      spellings: ['Café'],
    },
  ]);
});

test('writes rows out before it has read them all', async () => {
  const folder = scratchFolder();
  let filesMidway = [];
  function* batches() {
    for (let id = 0; id < 1000; id++)
      yield toFacts([{ type: 'user', id: `${id}`, name: 'n' }]).map((user) => ({
        ...user,
        name: 'n'.repeat(10_000),
      }));
    filesMidway = filesIn(folder);
  }
  await writeTables(folder, batches());
  expect(filesMidway).toHaveLength(1);
  expect(new Set((await rowsIn(join(folder, 'users'))).map(({ key }) => key)).size).toBe(1000);
});

test('replaces an earlier export only once the new one is whole', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'notes.txt'), 'mine');
  await writeTables(folder, [toFacts(RECORDS)]);
  const before = readdirSync(folder, { recursive: true });
  function* failing() {
    yield toFacts(RECORDS.slice(0, 1));
    throw new Error('Neo4j went away');
  }
  await expect(writeTables(folder, failing())).rejects.toThrow('Neo4j went away');
  expect(readdirSync(folder, { recursive: true })).toEqual(before);

  await writeTables(folder, [toFacts(RECORDS.slice(0, 1))]);
  expect(await rowsIn(join(folder, 'posts'))).toEqual([]);
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('mine');
});

test('refuses an output that it cannot use', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'posts'));
  writeFileSync(join(folder, 'file'), '');
  const exportTo = (output) => planExport({ format: 'parquet', output })(datasetOf(RECORDS));
  await expect(exportTo(folder)).rejects.toThrow(/posts is not from an export/);
  await expect(exportTo(join(folder, 'file'))).rejects.toThrow(/Cannot write/);
  await expect(exportTo('-')).rejects.toMatchObject({ kind: 'usage' });
  await expect(exportTo('s3a://bucket/tables')).rejects.toMatchObject({ kind: 'usage' });
});

test('reuses its own tables while the data is unchanged, and keeps only the last few', async () => {
  vi.stubEnv('SWAYGRAPH_HOME', scratchFolder());
  const first = await localTables(datasetOf(RECORDS), {});
  const writtenAtMs = statSync(join(first, 'meta')).mtimeMs;
  expect(await localTables(datasetOf(RECORDS.toReversed()), {})).toBe(first);
  expect(statSync(join(first, 'meta')).mtimeMs).toBe(writtenAtMs);

  for (const count of [1, 2, 3])
    expect(await localTables(datasetOf(RECORDS.slice(0, count)), {})).not.toBe(first);
  expect(readdirSync(join(first, '..'))).toHaveLength(3);
  await dropLocalTables();
  expect(() => readdirSync(join(first, '..'))).toThrow(/ENOENT/);
});
