import { existsSync, readdirSync, rmSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { stringAt } from '../../src/corpus/strings.ts';
import { evict } from '../../src/dataset/files-cache/evict.ts';
import { readCached } from '../../src/dataset/files-cache/index.ts';
import { cacheKeyOf } from '../../src/dataset/files-cache/key.ts';
import { FilesDataset } from '../../src/dataset/files-dataset.ts';
import { dropCaches } from '../../src/dataset/traces.ts';
import { runCli } from '../support/cli.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';

const post = (id, text, more = {}) => ({ type: 'post', id, authorId: 'ada', text, ...more });
/** A file is cached only once its file system's clock has moved on. */
const tick = () => sleep(60);

let home: string;
beforeEach(() => {
  home = scratchFolder();
  vi.stubEnv('SWAYGRAPH_HOME', home);
  vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', '');
});
afterEach(() => vi.unstubAllEnvs());

async function open(paths, options = {}) {
  const files = [];
  let wasRead = false;
  const onProgress = () => (wasRead = true);
  const onFile = (file) => files.push(file);
  const dataset = await FilesDataset.read(paths, { cache: true, onProgress, onFile, ...options });
  const { corpus } = await dataset.current();
  const texts = Array.from({ length: corpus.posts.count }, (_, at) => stringAt(corpus.posts.texts, at));
  return { dataset, corpus, files, texts, wasRead };
}

async function settledFile(content) {
  const path = scratchFile('posts.jsonl', content);
  await tick();
  return path;
}

async function exported(dataset) {
  const facts = [];
  for await (const batch of dataset.exported()) facts.push(...batch);
  return facts;
}

test('unchanged files give the same corpus, reports and export without being read', async () => {
  const odd = post('1', 'Snow #May', { properties: { arrayType: 'Int32Array', length: 9 } });
  const path = await settledFile(`${jsonLines([odd, { type: 'delete', id: '2' }])}{"broken\n`);
  const [first, second] = [await open([path]), await open([path])];
  expect([first.wasRead, second.wasRead]).toEqual([true, false]);
  expect(second.corpus).toEqual(first.corpus);
  expect(second.files).toEqual(first.files);
  expect(second.files[0].problems).toHaveLength(1);
  const facts = await exported(second.dataset);
  expect(facts).toEqual(await exported(first.dataset));
  expect(facts.map(({ type }) => type)).toContain('mark');
});

test('an edit that keeps the size and the modification time is seen, and replaces the snapshot', async () => {
  const path = scratchFile('posts.jsonl', '');
  for (const text of ['snow', 'hail']) {
    writeFileSync(path, jsonLines([post('1', text)]));
    utimesSync(path, 1000, 1000);
    await tick();
    expect((await open([path])).texts).toEqual([text]);
  }
  expect(readdirSync(join(home, 'snapshots/files'))).toHaveLength(1);
});

test('a file that comes into a folder, or leaves it, is seen', async () => {
  const folder = scratchFolder();
  for (const [id, texts] of [
    ['1', ['1']],
    ['2', ['1', '2']],
  ]) {
    writeFileSync(join(folder, `${id}.jsonl`), jsonLines([post(id, id)]));
    await tick();
    expect((await open([folder])).texts).toEqual(texts);
  }
  rmSync(join(folder, '1.jsonl'));
  expect((await open([folder])).texts).toEqual(['2']);
});

test('other options, or another pseudonym key, give another answer', async () => {
  const path = await settledFile(jsonLines([post('1', 'snow')]));
  const keyWith = async (options) => stringAt((await open([path], options)).corpus.users.keys, 0);
  const keys = [await keyWith({}), await keyWith({ sourcePlatform: 'reddit' })];
  for (const secret of ['a'.repeat(16), 'b'.repeat(16)]) {
    vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', secret);
    keys.push(await keyWith({ pseudonymize: true }));
  }
  expect(new Set(keys).size).toBe(4);
  const { dataset, wasRead } = await open([path], { pseudonymize: true });
  expect([wasRead, await dataset.isPseudonymous()]).toEqual([false, true]);
});

test('standard input, a device and a file written this instant have no key', async () => {
  const path = await settledFile('a');
  expect(await cacheKeyOf([path], {})).toBeDefined();
  expect(await cacheKeyOf([path, '-'], {})).toBeUndefined();
  expect(await cacheKeyOf(['/dev/null'], {})).toBeUndefined();
  expect(await cacheKeyOf([path], {}, statSync(path).ctimeMs + 5)).toBeUndefined();
});

test('a warning of a post in the future lasts only until that time', async () => {
  const path = await settledFile(jsonLines([post('1', 'snow', { createdAt: '2999-01-01T00:00:00Z' })]));
  await open([path]);
  const key = await cacheKeyOf([path], {});
  expect((await readCached(key)).files[0].warnings.join()).toContain('future');
  expect(await readCached(key, Date.parse('2999-01-01'))).toBeUndefined();
});

test('a snapshot that is cut or forgotten is made again, and an export refuses files that have changed', async () => {
  const path = await settledFile(jsonLines([post('1', 'snow')]));
  const { snapshot } = (await open([path])).corpus;
  expect(statSync(snapshot.path).mode & 0o077).toBe(0);
  truncateSync(snapshot.path, 100);
  expect(await open([path])).toMatchObject({ wasRead: true, texts: ['snow'] });
  const { dataset } = await open([path]);
  await dropCaches();
  expect(existsSync(snapshot.path)).toBe(false);
  writeFileSync(path, jsonLines([post('1', 'hail')]));
  await expect(exported(dataset)).rejects.toThrow('The files changed');
});

test('the entries used longest ago go first, with their word indexes, and one too large goes alone', () => {
  const folder = scratchFolder();
  const put = (name, bytes, seconds) => {
    writeFileSync(join(folder, name), Buffer.alloc(bytes));
    utimesSync(join(folder, name), seconds, seconds);
  };
  put('a.corpus', 4, 1);
  put('a.corpus.words', 1, 1);
  put('b.corpus', 4, 2);
  put('c.corpus', 4, 3);
  put('d.corpus', 11, 4);
  evict(folder, 'd', { entries: 9, bytes: 10 });
  expect(readdirSync(folder)).toEqual(['b.corpus', 'c.corpus']);
  evict(folder, 'b', { entries: 1, bytes: 10 });
  expect(readdirSync(folder)).toEqual(['b.corpus']);
});

test('a command prints the same from the cache, keeps its word index there, and keeps nothing with --no-cache', async () => {
  const path = await settledFile(`${jsonLines([post('1', 'late snow', { likes: 3 })])}{"broken\n`);
  const run = (...flags) =>
    runCli(['influencers', '"late snow"', '--from', path, ...flags], { env: { SWAYGRAPH_HOME: home } });
  const plain = await run('--no-cache');
  expect(plain).toMatchObject({ code: 0, stderr: expect.stringContaining(':2: skipped') });
  expect(existsSync(join(home, 'snapshots'))).toBe(false);
  expect([await run(), await run()]).toEqual([plain, plain]);
  expect(readdirSync(join(home, 'snapshots/files')).join()).toMatch(/\.corpus,.*\.corpus\.words$/);
});
