import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listStudies, planRemoval } from '../../../src/dataset/studies.ts';
import { cleanTraces } from '../../../src/dataset/traces.ts';
import { openGraph } from '../../../src/graph.ts';
import { openStore } from '../../../src/store/connect.ts';
import { compactLocalStore } from '../../../src/store/local/compact.ts';
import { stopIfIdle } from '../../../src/store/local/idle.ts';
import { processIn } from '../../../src/store/local/process.ts';
import { runningServer, serverFolder, stopLocalServer } from '../../../src/store/local/server.ts';
import { withStore } from '../../../src/store/store.ts';
import { studyNamed } from '../../../src/store/studies/study.ts';
import { runCli } from '../../support/cli.ts';
import { jsonLines, scratchFile } from '../../support/files.ts';
import { filesBelow, filesHolding, useEmptyHome } from './support.ts';

const SECRET = 'Words that Ada would rather take back, and that are long enough for a store of their own';
const OWN_DATA = [
  'CREATE FULLTEXT INDEX notes FOR (note:Note) ON EACH [note.text]',
  `CREATE (:Note:\`odd \`\` \\u005Cu0060 label\` {whole: 9007199254740993, real: 2.0, none: [], on: date('2024-02-29'),
    at: datetime('2024-10-27T02:30:00.123456789+01:00[Europe/Paris]'), place: point({latitude: 1, longitude: 2})})
    -[:\`IS ABOUT\` {weights: [1.0, 0.5], lasts: duration('P1M2DT3S')}]->()`,
];
const typed = (thing) => `[name IN keys(${thing}) | name + valueType(${thing}[name]) +
  reduce(text = '', part IN [] + ${thing}[name] | text + toString(part))]`;

async function contentsOf(graph) {
  const rows = await graph.cypher(`
    MATCH (a) OPTIONAL MATCH (a)-[edge]->(b)
    RETURN labels(a) + ${typed('a')} + coalesce([type(edge), 'to ' + coalesce(b.key, b.name, '')] + ${typed('edge')}, []) AS parts`);
  const indexes = await graph.cypher(`SHOW INDEXES YIELD createStatement, type WHERE type <> 'LOOKUP'`);
  return [
    ...rows.map(({ parts }) => parts.sort().join()),
    ...indexes.map(({ createStatement }) => createStatement),
  ].sort();
}

test('a local study is created, compacted, stopped when idle, and removed', async () => {
  const home = useEmptyHome();
  const { folder } = studyNamed('rain');
  onTestFinished(() => stopLocalServer(folder));
  let graph = await openGraph({ study: 'rain' });
  await graph.importRecords([
    { type: 'post', id: '1', authorId: 'ada', text: SECRET },
    { type: 'post', id: '2', authorId: 'bob', text: 'More #rain', createdAt: '2024-01-01T00:00:00Z' },
  ]);
  for (const statement of OWN_DATA) await graph.cypher(statement);
  await graph.forget('ada');
  const before = await contentsOf(graph);
  expect(existsSync(serverFolder(home))).toBe(false);
  expect(await stopIfIdle(folder)).toBe(false);
  await expect(compactLocalStore(folder)).rejects.toThrow(/in use by process/);
  await graph.close();

  const store = await openStore({ study: 'rain' });
  expect((await cleanTraces(store))[0]).toContain('`swaygraph db compact --study rain`');
  await store.close();
  expect(filesHolding(home, SECRET)).not.toEqual([]);
  // The one restart also gives a database that refuses writes.
  writeFileSync(join(serverFolder(folder), 'own.conf'), 'server.databases.default_to_read_only=true\n');
  await compactLocalStore(folder);
  expect(filesHolding(home, SECRET.slice(0, 30))).toEqual([]);
  graph = await openGraph({ study: 'rain' });
  expect(await contentsOf(graph)).toEqual(before);
  await graph.close();
  const { connection, pid } = await runningServer(folder);
  expect(connection).toEqual(store.connection);

  const events = scratchFile('events.jsonl', jsonLines([{ type: 'post', id: '3', authorId: 'cy' }]));
  const streamed = await runCli(['stream', events, '--study', 'rain'], {
    env: { SWAYGRAPH_HOME: home },
  });
  expect(streamed).toMatchObject({ code: 1, stderr: expect.stringMatching(/refused: .*read.only/i) });

  await withStore(connection, async (notebook) => {
    await notebook.revision();
    expect(await stopIfIdle(folder)).toBe(false);
  });
  await expect.poll(() => stopIfIdle(folder), { timeout: 60_000 }).toBe(true);
  expect((await listStudies()).results[1]).toEqual({ name: 'rain', posts: 1, current: false });
  expect(await processIn(serverFolder(folder)).isAlive(pid)).toBe(false);

  await (await planRemoval('rain')).run();
  expect(filesBelow(home)).toEqual([]);
});
