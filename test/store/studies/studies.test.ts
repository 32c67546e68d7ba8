import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { listStudies, planRemoval, useStudy } from '../../../src/dataset/studies.ts';
import { chosenStudy, openStore } from '../../../src/store/connect.ts';
import { takeLease } from '../../../src/store/local/leases.ts';
import { serverFolder } from '../../../src/store/local/server.ts';
import { rememberRawFolder } from '../../../src/store/studies/raw-folders.ts';
import { studyNamed } from '../../../src/store/studies/study.ts';
import { runCli } from '../../support/cli.ts';
import { scratchFolder } from '../../support/files.ts';
import { filesBelow, useEmptyHome } from './support.ts';

const RAW_FILE = 'events-20240101T000000000Z.jsonl';

function touch(folder, ...names) {
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), '');
  }
}

test.each(['', '..', '../x', 'a/b', 'a.b', 'a`b', '-a', 'a b', 'nul', 'é', 'a'.repeat(51)])(
  '%j names no study',
  (name) => expect(() => studyNamed(name)).toThrow(/cannot name a study/),
);

test('a study of one server shares no folder with its namesake elsewhere', () => {
  const folderOn = (uri) => studyNamed('Rain', uri).folder;
  expect(new Set([undefined, 'bolt://a', 'bolt://a:1', 'bolt://b', 'bolt://..'].map(folderOn)).size).toBe(5);
  expect(folderOn('neo4j://me:secret@127.0.0.1:7687')).toBe(folderOn('bolt://localhost'));
});

test('the option comes before the variable, and that before `study use`', async () => {
  const home = useEmptyHome();
  touch(home, 'studies/rain/pseudonym.key');
  const chosen = async (options) => (await chosenStudy(options)).name;
  expect(await chosenStudy()).toEqual({ name: 'default', folder: home });
  await expect(useStudy('rian')).rejects.toThrow('There is no study rian. The studies are: default, rain.');
  await useStudy('Rain');
  expect((await listStudies()).results).toEqual([
    { name: 'default', posts: 0, current: false },
    { name: 'rain', posts: 0, current: true },
  ]);
  vi.stubEnv('SWAYGRAPH_STUDY', 'sun');
  expect([await chosen(), await chosen({ study: 'hail' })]).toEqual(['sun', 'hail']);
  expect(await chosen({ connection: { uri: 'bolt://localhost:1' } })).toBe('default');
});

test('reading creates no study', async () => {
  const home = useEmptyHome();
  await expect(openStore({ study: 'rain', create: false })).rejects.toMatchObject({ kind: 'not-found' });
  const commands = [
    ['--study', 'rain', 'summary'],
    ['cypher', "MATCH (n {name: 'create'}) RETURN n", '--study', 'rain'],
  ];
  for (const ended of commands.map((args) => runCli(args, { env: { SWAYGRAPH_HOME: home } })))
    expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining('There is no study rain') });
  expect((await listStudies()).results).toHaveLength(1);
});

test('a removal takes the study’s files and every cache, and nothing of another study or of the user', async () => {
  const [home, outside] = [useEmptyHome(), scratchFolder()];
  const kept = [
    'neo4j/data/x',
    'own/notes.txt',
    'pseudonym.key',
    `shared/${RAW_FILE}`,
    'studies/sun/neo4j/data/x',
  ];
  const caches = ['snapshots/a.corpus', 'snapshots/files/b', 'spark/tables/c/meta', 'spark/scratch/d'];
  touch(
    home,
    ...kept,
    ...caches,
    'studies/rain/neo4j/data/x',
    'studies/rain/pseudonym.key',
    `own/${RAW_FILE}`,
  );
  touch(outside, RAW_FILE);
  const [own, shared] = [join(home, 'own'), join(home, 'shared')];
  for (const folder of [own, shared, outside]) await rememberRawFolder(studyNamed('rain'), folder);
  await rememberRawFolder(studyNamed('sun'), shared);
  await useStudy('rain');

  const remains = await (await planRemoval('rain')).run();
  expect(remains).toEqual([shared, outside].map((folder) => `The raw events in ${folder}.`));
  expect(filesBelow(home)).toEqual([...kept, 'studies/sun/raw-folders.json']);
  expect(filesBelow(outside)).toEqual([RAW_FILE]);
  expect((await chosenStudy()).name).toBe('default');

  await (await planRemoval('default')).run();
  expect(filesBelow(home).filter((name) => !/^(?:own|shared|studies)/.test(name))).toEqual([]);
  expect(filesBelow(join(home, 'studies/sun'))).toHaveLength(2);
});

test('a study is removed only on a yes, and not while it is in use', async () => {
  const home = useEmptyHome();
  touch(home, 'studies/rain/pseudonym.key');
  const remove = (input) => runCli(['study', 'remove', 'rain'], { env: { SWAYGRAPH_HOME: home }, input });
  expect(await remove('')).toMatchObject({ code: 2, stderr: expect.stringMatching(/\[y\/N\].*--yes/s) });
  const release = await takeLease(serverFolder(studyNamed('rain').folder));
  await expect((await planRemoval('rain')).run()).rejects.toThrow(`in use by process ${process.pid}`);
  await release();
  expect(filesBelow(home)).toEqual(['studies/rain/pseudonym.key']);
  expect(await remove('y\n')).toMatchObject({ code: 0, stdout: 'Removed the study rain.\n' });
  expect(filesBelow(home)).toEqual([]);
});
