import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findJava } from '../../src/runtime/java.ts';
import { adoptDraft, clearDraft } from '../../src/store/local/draft.ts';
import { neo4jMemory } from '../../src/store/local/memory.ts';
import { ANY_PORTS, processIn } from '../../src/store/local/process.ts';
import { writeConfig } from '../../src/store/local/settings.ts';
import { scratchFolder } from '../support/files.ts';
import { filesBelow } from './studies/support.ts';

afterEach(() => vi.unstubAllEnvs());

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
}

test.skipIf(process.platform === 'win32')('with no Java on the PATH, Maven’s is used', async () => {
  const folder = scratchFolder();
  const home = join(folder, 'open jdk, 21');
  write(join(folder, 'mvn'), `#!/bin/sh\necho "Java version: 21.0.2, vendor: Homebrew, runtime: ${home}"`);
  write(join(home, 'bin/java'), `#!/bin/sh\necho 'openjdk version "21.0.2"' >&2`);
  vi.stubEnv('JAVA_HOME', '');
  vi.stubEnv('PATH', folder);
  expect(await findJava()).toEqual({ command: join(home, 'bin/java'), version: 21, home });
});

test('a server is known by an ASCII mark of its own, and a failed start gives its cause', async () => {
  const [server, other] = ['José', 'Josè'].map((name) => processIn(join(scratchFolder(), name)));
  expect(server.mark).toMatch(/^[!-~]+$/);
  const pid = await server.launch(process.execPath, [
    '-e',
    'process.on("SIGTERM", () => { throw new Error("no room") }); console.log("up"); setTimeout(() => {}, 60_000)',
    server.mark,
  ]);
  await server.waitUntil(pid, (log) => log.includes('up'));
  expect([await other.stop(pid), await server.stop(pid)]).toEqual([false, true]);
  await expect(server.waitUntil(pid, () => true)).rejects.toThrow(/^Neo4j did not start: no room\nSee /);
});

test('memory follows the machine’s, unless own.conf sets it', async () => {
  expect([1024, 20_480, 512_000].map((mib) => Object.values(neo4jMemory(mib)))).toEqual([
    [512, 204],
    [4096, 4096],
    [16_384, 102_400],
  ]);
  const folder = scratchFolder();
  const configured = async () => [
    (await writeConfig(folder, ANY_PORTS)).javaFlags.at(-1),
    ...readFileSync(join(folder, 'conf/neo4j.conf'), 'utf8').match(/(?<=pagecache.size=).*/g),
  ];
  vi.stubEnv('JDK_JAVA_OPTIONS', '');
  const { heapMib, pageCacheMib } = neo4jMemory();
  expect(await configured()).toEqual([`-Xmx${heapMib}m`, `${pageCacheMib}m`]);
  write(join(folder, 'own.conf'), 'server.memory.heap.max_size = 2GiB\r\nserver.memory.pagecache.size=3g\n');
  expect(await configured()).toEqual(['-Xmx2G', '3g']);
});

test.each([
  ['before the swap', ['data/old', 'draft/data/new'], 'data/old'],
  ['in the middle of the swap', ['draft/replaced/old', 'draft/data/new'], 'data/old'],
  ['after the swap', ['data/old', 'draft/data/new'], 'data/new', adoptDraft],
])('a compaction that is killed %s leaves one whole store', async (_, files, left, step) => {
  const folder = scratchFolder();
  for (const file of files) write(join(folder, file), '');
  await step?.(folder);
  await clearDraft(folder);
  expect(filesBelow(folder)).toEqual([left]);
});
