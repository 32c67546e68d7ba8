import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { SocialRecord } from '../src/model/records.ts';
import { packageFile } from '../src/runtime/package-files.ts';
import { splitStatements } from '../src/store/statements.ts';
import type { Store } from '../src/store/store.ts';
import { type Bench, type Benchmark, MAX_GROWTH, runCli, timed } from './harness.ts';

const BATCH_ROWS = 5000;
const CENSUS = `RETURN COUNT { (:Tweet) } AS posts, COUNT { (:User) } AS users, COUNT { (:Hashtag) } AS hashtags,
  COUNT { (:Url) } AS urls, COUNT { ()-->() } AS relationships`;

/** A Neo4j that holds the large generated input. `import-growth` leaves one behind; otherwise it is filled now. */
export async function loadedGraph(bench: Bench): ReturnType<Bench['neo4j']> {
  const server = await bench.neo4j(`posts-${bench.posts}`);
  const [{ posts }] = await server.store.query(CENSUS);
  if (posts !== bench.posts) await runCli(['import', await bench.generated()], server.env);
  return server;
}

async function importInto(bench: Bench, name: string, posts: number) {
  const file = await bench.generated(posts);
  const { store, env } = await bench.neo4j(name, { fresh: true });
  const { seconds, value } = await timed(1, () => runCli(['import', file], env));
  const census = await store.query(CENSUS);
  await bench.stopServers();
  return { seconds, census, peakMb: value.peakMb };
}

/** Each side gets a new, empty server. Ours is a whole process; the script has its rows in memory. */
async function* besideScript(bench: Bench) {
  const posts = bench.posts / 10;
  const ours = await importInto(bench, 'import', posts);
  const lines = readFileSync(await bench.generated(posts), 'utf8')
    .trimEnd()
    .split('\n');
  const records = lines.map((line) => JSON.parse(line));
  const { store } = await bench.neo4j('import', { fresh: true });
  const bare = await timed(1, () => bareImport(store, records));
  assert.deepEqual(ours.census, await store.query(CENSUS));
  const peer = { name: 'a bare `UNWIND … MERGE` script', seconds: bare.seconds };
  yield { work: `\`import\` of ${posts.toLocaleString('en')} posts`, ours: ours.seconds, peer, target: 1 };
}

async function* importGrowth(bench: Bench) {
  const small = await importInto(bench, 'import', bench.posts / 10);
  const large = await importInto(bench, `posts-${bench.posts}`, bench.posts);
  const [from, to] = [small, large].map(
    ({ seconds, peakMb }) => `${seconds.toFixed(0)} s and ${peakMb.toFixed(0)} MB`,
  );
  yield { work: 'peak memory of `import`', value: large.peakMb, unit: ' MB', atMost: 300 };
  yield {
    work: `\`import\` of ten times the posts (${from}, then ${to})`,
    value: large.seconds / small.seconds,
    ...MAX_GROWTH,
  };
}

async function bareImport(store: Store, records: SocialRecord[]): Promise<void> {
  const script = readFileSync(packageFile('bench/peers/bare-import.cypher'), 'utf8');
  const statements = splitStatements(script);
  const [users, posts] = statements.splice(-2);
  for (const constraint of statements) await store.query(constraint, {}, { write: true });
  for (const [type, statement] of Object.entries({ user: users, post: posts })) {
    const rows = records.filter((record) => record.type === type);
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      await store.transaction(async (transaction) => {
        await transaction.run(statement, { rows: rows.slice(start, start + BATCH_ROWS) });
      });
    }
  }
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
  { name: 'import', run: besideScript },
  { name: 'import-growth', run: importGrowth },
  { name: 'second-command', run: secondCommand },
];
