// How soon an answer shows new posts.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { generate } from '../seed/generate.ts';
import type { PostRecord } from '../src/model/records.ts';
import { readImports, undoImport } from '../src/store/imports.ts';
import { addressOf, type Bench, type Benchmark, outputOf, runCli, spawnCli, timedInTurn } from './harness.ts';
import { loadedGraph } from './store.ts';

const POSTS_PER_SECOND = 1000;
const STREAM_SECONDS = 40;
const TICK_MS = 100;
const MAX_SECONDS_BEHIND = 5;

/** One post of each tick is a beacon, and each of these rankings tells how many beacons it has seen. */
const BEACON = { type: 'post', authorId: '1', text: 'a lit beacon #beacon https://example.org/beacon' };
const RANKINGS: Record<string, (row: { posts: number; count: number }) => number> = {
  '/topics/beacon/influencers': (row) => row.posts,
  '/topics/%22lit%20beacon%22/urls': (row) => row.posts,
  '/trends?match=%23beacon': (row) => row.count,
};

/** Posts like those of the graph, with ids that lie scattered among theirs. */
function newPosts(count: number, suffix: string): PostRecord[] {
  const all = [...generate({ posts: Math.max(count, 100), seed: 2, followsPerUser: 0 })];
  const posts = all.filter((record) => record.type === 'post').slice(0, count);
  const renamed = (id?: string) => id && `${[...id].reverse().join('').replace(/^../, '1')}-${id}${suffix}`;
  return posts.map(({ id, replyTo, repostOf, quoteOf, ...post }) => ({
    ...post,
    id: renamed(id) as string,
    replyTo: renamed(replyTo),
    repostOf: renamed(repostOf),
    quoteOf: renamed(quoteOf),
  }));
}

const toLines = (records: object[]) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

/** Other benchmarks use the same graph, so what `work` imports is undone. */
async function* onLoadedGraph<T>(bench: Bench, work: (env: Record<string, string>) => AsyncGenerator<T>) {
  const { store, env } = await loadedGraph(bench);
  const { length } = await readImports(store);
  try {
    yield* work(env);
  } finally {
    for (const { id } of (await readImports(store)).slice(length)) await undoImport(store, id);
  }
}

async function* afterNewPosts(bench: Bench, env: Record<string, string>) {
  const command = async () => (await runCli(['influencers', 'heatpumps', '--format', 'json'], env)).stdout;
  const file = bench.scratch('new-posts.jsonl');
  await command();
  const rows = [];
  for (const count of [1, 10_000]) {
    const [ours, seconds] = await timedInTurn(5, [command, command], (round) => {
      writeFileSync(file, toLines(newPosts(count, `-${count}-${round}`)));
      return runCli(['import', file], env);
    });
    const peer = { name: 'the same on an unchanged graph', seconds };
    const work = `a command after ${count === 1 ? '1 new post' : `${count.toLocaleString('en')} new posts`}`;
    rows.push({ work, ours, peer, target: 0.5 });
  }
  const followed = await command();
  rmSync(join(env.SWAYGRAPH_HOME, 'snapshots'), { recursive: true });
  assert.equal(followed, await command());
  yield* rows;
}

async function* duringStream(flags: string[], env: Record<string, string>, where: string) {
  const sender = createServer();
  await once(sender.listen(0, '127.0.0.1').unref(), 'listening');
  const connected = once(sender, 'connection');
  const source = `tcp://127.0.0.1:${(sender.address() as AddressInfo).port}`;
  const server = spawnCli(['serve', '--port', '0', '--stream', source, ...flags], env);
  try {
    const url = await addressOf(server);
    const [socket] = await connected;
    await warmUp(url, socket);
    const sentMs: number[] = [];
    let isSending = true;
    const sending = send(socket, sentMs).finally(() => (isSending = false));
    const ages: number[] = [];
    while (isSending) {
      for (const [path, countOf] of Object.entries(RANKINGS)) {
        const response = await fetch(`${url}/v1${path}`);
        const { results = [] } = (await response.json()) as { results?: Parameters<typeof countOf>[0][] };
        assert(response.ok || response.status === 404, `${path} gave ${response.status}`);
        const missedMs = sentMs[results[0] ? countOf(results[0]) : 0];
        if (missedMs !== undefined) ages.push((performance.now() - missedMs) / 1000);
        await sleep(TICK_MS);
      }
    }
    await sending;
    const median = ages.sort((a, b) => a - b)[ages.length >> 1].toFixed(1);
    const work = `oldest post that a ranking lacks, during a stream of 1,000 a second ${where} (median ${median} s)`;
    yield { work, value: ages.at(-1) as number, unit: ' s', atMost: MAX_SECONDS_BEHIND };
  } finally {
    server.kill();
    await outputOf(server);
  }
}

/** The first load, and Neo4j's planning of each query, happen once and are not timed. */
async function warmUp(url: string, socket: Socket): Promise<void> {
  await fetch(`${url}/v1/summary`);
  const mark = `warm${Date.now()}`;
  socket.write(
    toLines([
      ...newPosts(POSTS_PER_SECOND, mark),
      { type: 'post', id: mark, authorId: '1', hashtags: [mark] },
    ]),
  );
  while ((await fetch(`${url}/v1/topics/${mark}/influencers`)).status === 404) await sleep(500);
  for (const path of Object.keys(RANKINGS)) await fetch(`${url}/v1${path}`);
}

async function send(socket: Socket, sentMs: number[]): Promise<void> {
  const perTick = (POSTS_PER_SECOND * TICK_MS) / 1000 - 1;
  const ticks = (STREAM_SECONDS * 1000) / TICK_MS;
  const posts = newPosts(ticks * perTick, '-streamed');
  const startedMs = performance.now();
  socket.on('error', () => {});
  for (let tick = 0; tick < ticks; tick++) {
    await sleep(startedMs + tick * TICK_MS - performance.now());
    socket.write(
      toLines([...posts.slice(tick * perTick, (tick + 1) * perTick), { ...BEACON, id: `beacon${tick}` }]),
    );
    sentMs.push(performance.now());
  }
}

export const followBenchmarks: Benchmark[] = [
  { name: 'follow-command', run: (bench) => onLoadedGraph(bench, (env) => afterNewPosts(bench, env)) },
  {
    name: 'follow-stream',
    run: (bench) => onLoadedGraph(bench, (env) => duringStream([], env, 'into Neo4j')),
  },
  {
    name: 'follow-memory',
    async *run(bench) {
      const env = { SWAYGRAPH_HOME: bench.scratch('follow-memory') };
      yield* duringStream(['--from', await bench.generated()], env, 'into `serve --from`');
    },
  },
];
