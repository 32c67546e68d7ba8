import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedNeo4j } from '../src/store/local/jars.ts';
import { stopLocalServer } from '../src/store/local/server.ts';
import { type Bench, type Benchmark, MAX_GROWTH, runCli, timed } from './harness.ts';
import { importerAlone } from './offline-importer.ts';

const CENSUS = `RETURN COUNT { (:Tweet) } AS posts, COUNT { (:User|Tweet|Hashtag|Url) } AS nodes,
  COUNT { ()-->() } AS relationships`;
const MOST_MB = 3000;

/** A Neo4j that holds the large generated input. `import` leaves one behind; otherwise it is filled now. */
export async function loadedGraph(bench: Bench): ReturnType<Bench['neo4j']> {
  const name = `posts-${bench.posts}`;
  const [{ posts }] = await (await bench.neo4j(name)).store.query(CENSUS);
  if (posts !== bench.posts) await firstImport(bench, name, bench.posts);
  return bench.neo4j(name);
}

/** The whole command, in a home that has never had a server, but without the download. It ends with the server running. */
async function firstImport(bench: Bench, name: string, posts: number) {
  const file = await bench.generated(posts);
  const home = bench.scratch(`neo4j-${name}`);
  await installedNeo4j();
  await bench.stopServers();
  await stopLocalServer(home);
  rmSync(home, { recursive: true, force: true });
  const { seconds, value } = await timed(1, () =>
    runCli(['import', file], { SWAYGRAPH_HOME: home, NEO4J_URI: '' }),
  );
  return { seconds, peakMb: value.peakMb, ...(await bench.neo4j(name)) };
}

async function* besideImporter(bench: Bench) {
  const { seconds, peakMb, store } = await firstImport(bench, `posts-${bench.posts}`, bench.posts);
  const [{ posts, ...census }] = await store.query(CENSUS);
  await bench.stopServers();
  const peer = await importerAlone(await bench.corpus(await bench.generated()), bench.scratch('importer'));
  assert.deepEqual([posts, census], [bench.posts, peer.census]);
  yield {
    work: '`import` into a new local study',
    ours: seconds,
    peer: { name: 'Neo4j’s offline importer alone', seconds: peer.seconds },
    target: 0.7,
  };
  yield { work: 'peak memory of a first `import`', value: peakMb, unit: ' MB', atMost: 300 };
}

/** A new study that holds one user, so that `import` writes to it in transactions. */
export async function begunStudy(bench: Bench, name: string): Promise<Record<string, string>> {
  const { env } = await bench.neo4j(name, { fresh: true });
  const user = bench.scratch('one-user.jsonl');
  writeFileSync(user, '{"type":"user","id":"1"}\n');
  await runCli(['import', user], env);
  return env;
}

async function laterImport(bench: Bench, posts: number) {
  const file = await bench.generated(posts);
  const env = await begunStudy(bench, 'import');
  const { seconds, value } = await timed(1, () => runCli(['import', file], env));
  await bench.stopServers();
  return { seconds, peakMb: value.peakMb };
}

function cost({ seconds, peakMb }: { seconds: number; peakMb: number }): string {
  return `${seconds.toFixed(0)} s and ${peakMb.toFixed(0)} MB`;
}

async function* importGrowth(bench: Bench) {
  const small = await laterImport(bench, bench.posts / 10);
  const large = await laterImport(bench, bench.posts);
  yield { work: 'peak memory of a later `import`', value: large.peakMb, unit: ' MB', atMost: 300 };
  yield {
    work: `a later \`import\` of ten times the posts (${cost(small)}, then ${cost(large)})`,
    value: large.seconds / small.seconds,
    ...MAX_GROWTH,
  };
}

/** Ten million posts at the usual size. Neo4j and the files must give one answer, and neither is kept. */
async function* tenTimes(bench: Bench) {
  const posts = 10 * bench.posts;
  const ask = async (env: Record<string, string>, ...args: string[]) => {
    const { seconds, value } = await timed(1, () => runCli([...args, '--format', 'json'], env));
    return { seconds, peakMb: value.peakMb, answer: JSON.parse(value.stdout) };
  };
  const row = (work: string, { seconds, peakMb }: { seconds: number; peakMb: number }) => ({
    work: `peak memory of ${work}, ${posts.toLocaleString('en')} posts (${seconds.toFixed(1)} s)`,
    value: peakMb,
    unit: ' MB',
    atMost: MOST_MB,
  });
  const words = ['influencers', '"loft hatch" OR storm'];
  const file = await bench.generated(posts);
  const { env, ...imported } = await firstImport(bench, 'ten-times', posts);
  yield row('`import`', imported);
  const first = await ask(env, 'influencers', 'heatpumps');
  assert.ok(first.answer.results.length > 0);
  yield row('the first answer from the graph', first);
  const fromGraph = await ask(env, ...words);
  yield row('a word query on the graph', fromGraph);
  await bench.stopServers();
  assert.equal((await ask(env, 'study', 'list')).answer.results[0].posts, posts);

  const fromFile = await ask(env, ...words, '--from', file, '--no-cache');
  assert.ok(fromFile.answer.results.length > 0);
  assert.deepEqual(fromFile.answer.results, fromGraph.answer.results);
  yield row('a word query with `--from`', fromFile);
  rmSync(env.SWAYGRAPH_HOME, { recursive: true });
}

async function* secondCommand(bench: Bench) {
  const { env } = await loadedGraph(bench);
  const command = async () => (await runCli(['influencers', 'heatpumps', '--format', 'json'], env)).stdout;
  const first = await timed(3, () => {
    rmSync(join(env.SWAYGRAPH_HOME, 'snapshots'), { recursive: true, force: true });
    return command();
  });
  const second = await timed(5, command);
  assert.equal(second.value, first.value);
  const peer = { name: 'the first, which loads from Neo4j', seconds: first.seconds };
  yield { work: 'a second command on an unchanged graph', ours: second.seconds, peer, target: 10 };
}

export const storeBenchmarks: Benchmark[] = [
  { name: 'import', run: besideImporter },
  { name: 'import-growth', run: importGrowth },
  { name: 'second-command', run: secondCommand },
  { name: 'ten-million', run: tenTimes },
];
