import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { importFiles } from '../../src/dataset/files.ts';
import { importIntoStudy } from '../../src/dataset/first-import.ts';
import { forget } from '../../src/dataset/forget.ts';
import { loadedOnce, StoredDataset } from '../../src/dataset/stored-dataset.ts';
import { listStudies } from '../../src/dataset/studies.ts';
import { isRunning } from '../../src/runtime/processes.ts';
import { openStore } from '../../src/store/connect.ts';
import { loadCorpus } from '../../src/store/corpus-cache.ts';
import { stopLocalServer } from '../../src/store/local/server.ts';
import { filesHolding, useEmptyHome } from '../store/studies/support.ts';
import { arbitraryHistory } from '../support/arbitrary-history.ts';
import { spawnCli } from '../support/cli.ts';
import { jsonLines, scratchFile } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { contentsOf } from './contract/support.ts';

const ordinary = useNeo4j();
const SEED = 18;
const PIECES = [
  '"',
  '""',
  ',',
  '\n',
  '\r',
  '\r\n',
  '\0',
  '\\',
  '\\"',
  ';',
  '\u001f',
  ' ',
  '\t',
  '\uffff',
  '\ufeff',
  '😀',
  'a',
];
const awkward = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });

/** An import costs a start of Neo4j, so one holds many worlds, each on platforms of its own. */
function worlds(seed, count) {
  return fc
    .sample(arbitraryHistory({ length: 160 }), { seed, numRuns: count })
    .flatMap(({ orders }, world) =>
      orders[0].flat().map((record) => ({ ...record, platform: `${record.platform ?? 'x'}${world}` })),
    );
}

function awkwardRecords(seed) {
  const drawn = fc.sample(fc.tuple(awkward, awkward, awkward), { seed, numRuns: 150 });
  return [
    ...drawn.flatMap(([a, b, c], n) => [
      { type: 'user', id: `${a}u${n}${b}`, handle: `${c}old${n}`, name: a, seenAt: '2020-01-01T00:00:00Z' },
      { type: 'user', id: `${a}u${n}${b}`, handle: `${b}h${n}`, name: c, seenAt: '2021-01-01T00:00:00Z' },
      {
        ...{ type: 'post', id: `${b}p${n}${c}`, authorId: n % 2 ? `@${b}h${n}` : undefined, text: a + b + c },
        ...{ formerIds: [`${a}f${n}`], forum: b, lang: c, mentions: [`@${c}old${n}`], hashtags: [`T${a}g`] },
        ...{
          urls: [`https://example.org/${a}`],
          properties: { [a]: b },
          weight: n / 7,
          likes: n * 1e9 + 0.6,
        },
      },
      ...[a, b, c].map((id) => ({
        type: 'follow',
        id: `k${id}`,
        followerId: `${a}u${n}${b}`,
        followeeId: `v${c}`,
      })),
    ]),
    {
      type: 'post',
      id: 'long',
      text: '"é\n'.repeat(900_000),
      urls: [`https://example.org/${'a'.repeat(9000)}`],
    },
    { type: 'post', id: 'bound', text: '"'.repeat(2 ** 17), likes: 1e30, weight: 1e-300 },
    { type: 'post', id: 'half', text: 'half a pair \ud83d', createdAt: '2999-01-01T00:00:00.001Z' },
    {
      type: 'post',
      id: 'old',
      text: 'old',
      createdAt: '1969-12-31T23:59:59.999Z',
      hashtags: ['Rain', 'rain'],
    },
    { type: 'label', postId: 'old', task: 'sentiment', label: 'positive', model: 'a "model"' },
  ];
}

/** Everything but the stamp and its log, with the type of each value. */
async function wholeGraph(store) {
  const fields = (name) =>
    `[key IN keys(${name}) WHERE NOT key IN ['at', 'token', 'stamp', 'commit', 'writes'] | [key, ${name}[key], valueType(${name}[key])]]`;
  const rows = await store.query(`
    MATCH (node) WHERE NOT node:Swaygraph OR node.name = 'schema'
    RETURN labels(node) AS labels, ${fields('node')} AS fields,
      [(node)-[edge]->(other) | [type(edge), coalesce(other.key, other.name, other.url), ${fields('edge')}]] AS edges`);
  const indexes = await store.query(
    "SHOW INDEXES YIELD name, type, state, labelsOrTypes, properties, owningConstraint WHERE type <> 'LOOKUP'",
  );
  const text = (values) => JSON.stringify(values.sort());
  const edgeText = ([type, other, values]) => `${type} ${other} ${text(values)}`;
  return [
    ...rows.map((row) => `${row.labels} ${text(row.fields)} ${text(row.edges.map(edgeText))}`).sort(),
    ...indexes.map((index) => JSON.stringify(index)).sort(),
  ];
}

async function expectSameGraph(store) {
  const [found, expected] = await Promise.all([wholeGraph(store), wholeGraph(ordinary.store)]);
  const missingFrom = (all, some, known = new Set(all)) => some.filter((row) => !known.has(row)).slice(0, 4);
  expect(missingFrom(expected, found)).toEqual(missingFrom(found, expected));
  expect(found.length).toBe(expected.length);
}

function newStudy() {
  const home = useEmptyHome();
  onTestFinished(() => stopLocalServer(home));
  return home;
}

async function opened() {
  const store = await openStore();
  onTestFinished(() => store.close());
  return store;
}

const datasetOf = (store) => new StoredDataset(store, loadedOnce(store));
const importAll = (path, options = {}, how = {}) =>
  importIntoStudy([path], options, { open: openStore, leastFacts: 1, ...how });

test('the offline importer gives the graph, the report and the corpus of the ordinary path', async () => {
  const home = newStudy();
  const file = scratchFile('first.jsonl', jsonLines([...worlds(SEED, 25), ...awkwardRecords(SEED)]));
  const [report, expected] = await Promise.all([
    importAll(file),
    importFiles(datasetOf(ordinary.store), [file]),
  ]);
  expect(report).toEqual(expected);
  expect(report.warnings).toHaveLength(2);
  const store = await opened();
  await expectSameGraph(store);

  const ready = await loadCorpus(store);
  const fresh = await loadCorpus(ordinary.store);
  expect([ready.from, fresh.from]).toEqual(['snapshot', 'graph']);
  expect(contentsOf(ready.corpus)).toEqual(contentsOf(fresh.corpus));
  const [{ posts }] = await datasetOf(store).imports();
  expect((await listStudies()).results[0].posts).toBe(posts);
  expect(existsSync(join(home, 'neo4j', 'draft'))).toBe(false);

  const later = scratchFile('later.jsonl', jsonLines(worlds(SEED + 1, 6)));
  const steps = [
    (dataset) => (dataset.store === store ? importAll(later) : importFiles(dataset, [later])),
    async (dataset) => (await forget(dataset, 'x0:3').catch(() => ({}))).posts,
    (dataset) => dataset.undo(1),
  ];
  for (const step of steps) {
    const [found, wanted] = await Promise.all([store, ordinary.store].map((one) => step(datasetOf(one))));
    expect(found).toEqual(wanted);
    await expectSameGraph(store);
  }
  const [{ count }] = await store.query(
    'MATCH (post:Tweet) WHERE post.placeholder IS NULL AND post.context IS NULL RETURN count(*) AS count',
  );
  expect((await listStudies()).results[0].posts).toBe(count);
}, 300_000);

test('a kill leaves the study empty, with no process and no copy of the posts, and the next import works', async () => {
  const home = newStudy();
  const folder = join(home, 'neo4j');
  const follows = Array.from({ length: 30_000 }, (_, n) => ({
    type: 'follow',
    followerId: `${n % 200}`,
    followeeId: `${n % 151}`,
  }));
  const file = scratchFile(
    'posts.jsonl',
    jsonLines([{ type: 'post', id: '1', text: 'a secret' }, ...follows]),
  );
  const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 50 });
  const pidIn = (path) => JSON.parse(readFileSync(join(path, 'server.json'), 'utf8')).pid;
  // While the importer runs, and then while the server starts on the new store.
  for (const holder of [join(folder, 'draft'), folder]) {
    const { child, ended } = spawnCli(['import', file], { env: { SWAYGRAPH_HOME: home } });
    await eventually(() => expect(pidIn(holder)).toBeDefined());
    const pid = pidIn(holder);
    child.kill('SIGKILL');
    await ended;
    await eventually(() => expect(readdirSync(folder)).not.toContain('draft'));
    expect(await isRunning(pid, ['swaygraph.server'])).toBe(false);
    expect(existsSync(join(folder, 'data', 'databases', 'neo4j'))).toBe(false);
    expect(filesHolding(home, 'a secret')).toEqual([]);
  }

  const expected = datasetOf(ordinary.store);
  const tasks = [];
  const how = { open: openStore, leastFacts: 1, isFull: () => true, onProgress: (task) => tasks.push(task) };

  // While someone has the study open, its server stays up.
  const one = scratchFile('one.jsonl', jsonLines([{ type: 'post', id: '1', text: 'one' }]));
  const held = await openStore();
  await Promise.all([importIntoStudy([one], {}, how), importFiles(expected, [one])]);
  expect(tasks).toEqual([]);
  await Promise.all([datasetOf(held).undo(1), expected.undo(1)]);
  await held.close();

  // Empty again, it takes the importer: under pseudonyms, and with room for only the first batch.
  vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'k'.repeat(64));
  // A sighting without an author is stored with whichever of a post's others came first, which batches decide.
  const records = [...worlds(SEED, 4), ...follows.slice(0, 6000), ...worlds(SEED + 1, 4)].filter(
    ({ type, authorId }) => type !== 'post' || authorId,
  );
  const files = [scratchFile('two.jsonl', jsonLines(records))];
  const options = { pseudonymize: true };
  expect(await importIntoStudy(files, options, how)).toEqual(await importFiles(expected, files, options));
  expect(tasks).toContain('Writing the graph');
  const store = await opened();
  await expectSameGraph(store);
  expect((await loadCorpus(store)).from).toBe('patch');
}, 300_000);
