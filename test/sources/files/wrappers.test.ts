import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readFiles } from '../../../src/sources/files/index.ts';
import { jsonLines, scratchFile, scratchFolder } from '../../support/files.ts';
import { read, readPaths } from './read.ts';
import { zipOf } from './samples.ts';

const MIB = 2 ** 20;
const records = (count) =>
  Array.from({ length: count }, (_, id) => ({ type: 'post', id: `${id}`, text: `text ${id}` }));
const LINES = jsonLines(records(3));

describe('wrappers', () => {
  it.each([
    ['gzip', gzipSync(LINES)],
    ['gzip in parts', Buffer.concat([gzipSync(LINES.slice(0, 50)), gzipSync(LINES.slice(50))])],
    ['zip', zipOf({ 'a/posts': LINES, '__MACOSX/a/._posts': 'x' })],
    ['gzip in zip in gzip', gzipSync(zipOf({ 'posts.gz': gzipSync(LINES) }))],
  ])('opens %s', async (_, bytes) => {
    const { posts, files } = await read(bytes);
    expect([posts.length, files.length]).toEqual([3, 1]);
  });

  for (const [program, ...flags] of [['bzip2'], ['zstd', '--long=31']]) {
    it.skipIf(spawnSync(program, ['--help']).error)(
      `opens what ${program} packs, and reports it cut`,
      async () => {
        const bytes = execFileSync(program, flags, { input: LINES });
        expect((await read(bytes)).posts).toHaveLength(3);
        expect((await read(Buffer.concat([bytes, bytes]))).report.rows).toBe(6);
        await expect(read(bytes.subarray(0, 30))).rejects.toThrow(/damaged or cut short/);
      },
    );
  }

  it('names the remedy when zstd is not installed', async () => {
    vi.stubEnv('PATH', scratchFolder());
    onTestFinished(() => vi.unstubAllEnvs());
    await expect(read(Buffer.from('28b52ffd00', 'hex'))).rejects.toThrow(/zstd -d --long=31/);
  });

  it('reads standard input, a byte at a time', async () => {
    const bytes = Array.from(zipOf({ posts: LINES }), (byte) => Buffer.of(byte));
    const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(bytes));
    onTestFinished(() => stdin.mockRestore());
    expect((await readPaths(['-'])).report).toMatchObject({ file: 'standard input/posts', records: 3 });
  });

  it.each([
    ['gzip file', gzipSync(jsonLines(records(20_000))).subarray(0, 50_000)],
    ['JSON array', JSON.stringify(records(100)).slice(0, 1000)],
  ])('keeps the first rows of a %s that is cut short, and says so', async (_, bytes) => {
    const { posts, report } = await read(bytes);
    expect(posts.length).toBeGreaterThan(10);
    expect(report).toMatchObject({ skipped: 1, warnings: [expect.stringContaining('read only in part')] });
  });

  it('hands on small batches while it is still reading', async () => {
    const progress = [];
    const path = scratchFile('posts.json', JSON.stringify(records(30_000)));
    const { facts } = readFiles([path], {}, (step) => progress.push(step.bytesRead / step.totalBytes));
    const seen = [];
    for await (const batch of facts) seen.push({ size: batch.length, share: progress.at(-1) });
    expect(Math.max(...seen.map(({ size }) => size))).toBeLessThanOrEqual(4000);
    expect([seen[0].share < 0.5, seen.at(-1).share]).toEqual([true, 1]);
  });
});

describe('folders and several paths', () => {
  it('passes over what is plainly no data, and warns of any other file that it cannot read', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'may'));
    const files = {
      'README.txt': 'a b\nb c',
      '.DS_Store': '\0',
      'notes.txt': '{"to do":"everything"}',
      'may/posts': LINES,
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    expect((await readPaths([folder])).files).toMatchObject([
      { records: 3 },
      { file: join(folder, 'notes.txt'), skipped: 0, warnings: [expect.stringContaining('not read')] },
    ]);
  });

  it('fails for a file in a folder that needs an option', async () => {
    const path = scratchFile('dates.csv', 'text,date\na,01/02/2024\n');
    writeFileSync(`${path}.jsonl`, LINES);
    await expect(readPaths([dirname(path)])).rejects.toThrow(/dates.csv: line 2: .*--date-order/);
  });

  it('reads the other files before it fails for a named one', async () => {
    const { facts } = readFiles([scratchFile('bad.csv', ''), scratchFile('good', LINES)]);
    const batches = facts[Symbol.asyncIterator]();
    expect((await batches.next()).value).toHaveLength(3);
    await expect(batches.next()).rejects.toMatchObject({
      kind: 'input',
      message: expect.stringMatching(/bad.csv: it is empty/),
    });
  });

  it('fails for a path that is absent, or a folder with no data', async () => {
    await expect(readPaths([join(scratchFolder(), 'absent')])).rejects.toThrow(/absent: no such file/);
    await expect(readPaths([scratchFolder()])).rejects.toThrow(/no data files/);
  });

  it.each([
    ['id,text\n', /no rows/],
    ['<!DOCTYPE html><p>Log in', /HTML/],
    ['{"errors":[{"code":88}]}', /only error messages/],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n', /Git LFS/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /save it as .xlsx/],
  ])('says why %j gives nothing', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });
});

describe('limits', () => {
  const repeated = (text, mebibytes) => text.repeat((mebibytes * MIB) / text.length);
  const bomb = () =>
    Buffer.concat([
      gzipSync(LINES),
      ...Array(1000).fill(gzipSync(repeated(`${' '.repeat(MIB / 8 - 1)}\n`, 1))),
    ]);

  it('reads the list in an object that is too large to hold', async () => {
    const item = `${JSON.stringify(records(1)[0])},`.padEnd(2 ** 16);
    const { report } = await read(`{"count":1,"tweets":[${repeated(item, 33)}{"type":"user","id":"1"}]}`);
    expect(report).toMatchObject({ rows: 33 * 16 + 1, skipped: 0 });
  });

  it.each([
    ['a long JSON line', () => `${LINES}{"a":"${repeated('a', 33)}`, /line 4 is longer than 32 MiB/],
    ['a large JSON value', () => `[{"a":"${repeated('a', 33)}`, /larger than 32 MiB/],
    ['a long CSV row', () => `id,text\n1,${repeated('a', 4)}`, /line 2: the row is longer than 1 MiB/],
    ['deep arrays', () => '['.repeat(100_000), /nested more than 1000/],
    ['a deep line', () => `{"a":${'['.repeat(100_000)}`, /nested more than 1000/],
    ['a bomb', bomb, /expands more than 500 times/],
    [
      'wrappers without end',
      () => [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), Buffer.from(LINES)),
      /packed more than 4/,
    ],
  ])('refuses %s', async (_, content, cause) => {
    await expect(read(content())).rejects.toThrow(cause);
  });
});
