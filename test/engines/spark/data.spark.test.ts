// Tables that --data names: an export's, and those of someone's own pipeline.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parquetWriteFile } from 'hyparquet-writer';
import { expect, inject, test } from 'vitest';
import { recommend } from '../../../src/analyses/people/recommend.ts';
import { recommendReport } from '../../../src/analyses/people/schemas.ts';
import { influencers } from '../../../src/analyses/topics/influencers.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { corpusFacts } from '../../../src/corpus/to-facts.ts';
import { corpusFromFiles } from '../../../src/dataset/files.ts';
import { writeTables } from '../../../src/engines/spark/tables/write.ts';
import { scratchFolder } from '../../support/files.ts';
import { releaseCommand, releaseFolder } from '../../support/release.ts';
import { nearly } from '../contract.ts';
import { askOnce } from './support.ts';

const sparkUrl = inject('spark').url;

function writeTable(folder, table, columnData) {
  mkdirSync(join(folder, table), { recursive: true });
  parquetWriteFile({ filename: join(folder, table, 'own.parquet'), columnData });
}

function ownTables() {
  const folder = join(scratchFolder(), 'tables [1] 100%');
  writeTable(folder, 'meta', [{ name: 'version', type: 'INT32', data: [1] }]);
  writeTable(folder, 'users', [{ name: 'key', data: ['x:1'] }]);
  writeTable(folder, 'posts', [
    { name: 'key', data: ['x:10', 'x:11'] },
    { name: 'author', data: ['x:1', 'x:2'] },
    { name: 'likes', type: 'INT32', data: [3, 0] },
    { name: 'reply_to', type: 'STRING', data: [null, 'x:10'] },
    { name: 'stance', type: 'STRING', data: [null, 'support'] },
  ]);
  return folder;
}

test('tables may leave out columns, partitions and the optional tables', async () => {
  const { results, details } = await askOnce({ sparkUrl, data: ownTables() }, 'discussions', {
    details: true,
  });
  expect(results).toMatchObject([
    { id: '10', posts: 2, supports: 1, accepted: 2, author: { id: '1', handle: null } },
  ]);
  expect(details.verdicts.map(({ weight }) => weight)).toEqual([6, 0]);
});

test('tables that cannot be used are refused with the cause', async () => {
  const data = ownTables();
  writeTable(data, 'posts', [{ name: 'id', data: ['10'] }]);
  await expect(askOnce({ sparkUrl, data }, 'reach')).rejects.toThrow(/posts needs a column key/);
  writeTable(data, 'meta', [{ name: 'version', type: 'INT32', data: [3] }]);
  await expect(askOnce({ sparkUrl, data }, 'reach')).rejects.toThrow(/of version 3/);
  rmSync(join(data, 'meta'), { recursive: true });
  await expect(askOnce({ sparkUrl, data }, 'reach')).rejects.toThrow(/finds no table meta in /);
});

test('the tables of version 1 open, and say why a query for words cannot run on them', async () => {
  const data = scratchFolder();
  const demo = join(releaseFolder(), 'seed/demo.jsonl');
  execFileSync(process.execPath, [
    releaseCommand(),
    'export',
    '--format',
    'parquet',
    '--output',
    data,
    '--from',
    demo,
  ]);
  const options = { tag: 'sourdough', neighbours: 0, limit: 3 };
  expect(await askOnce({ sparkUrl, data }, 'influencers', options)).toEqual(
    nearly(influencers(await corpusFromFiles([demo]), options)),
  );
  await expect(askOnce({ sparkUrl, data }, 'urls', { tag: 'rye bread' })).rejects.toThrow(
    'lacks the column searchable',
  );
});

test('MLlib suggests what the local model does, where the answer is obvious', async () => {
  // Two camps, whose fans each mention all of their camp's stars but one.
  const stars = [0, 1, 2, 3];
  const corpus = corpusFromRecords(
    ['red', 'blue'].flatMap((camp) =>
      stars.map((fan) => ({
        type: 'post',
        id: `${camp}${fan}`,
        authorId: `${camp}-fan${fan}`,
        mentions: stars.filter((star) => star !== fan).map((star) => `${camp}-star${star}`),
      })),
    ),
  );
  const data = scratchFolder();
  await writeTables(data, corpusFacts(corpus));
  const options = { rank: 2, iterations: 4, alpha: 5, regularisation: 0.5, limit: 1 };
  const report = recommendReport.parse(await askOnce({ sparkUrl, data }, 'recommend', options));
  const local = await recommend(corpus, options);

  const choices = ({ results }) => results.map(({ forId, id, reason }) => `${forId} ${id} ${reason}`);
  expect(choices(report)).toContain('red-fan2 red-star2 related');
  expect(choices(report)).toEqual(choices(local));
  expect(report.options).toEqual(local.options);
  expect(report.warnings).toEqual([...local.warnings, expect.stringContaining('MLlib')]);
});
