import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createReadStream, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import type { Trend, TrendsReport } from '../src/analyses/trends/index.ts';
import { RELOADING } from '../src/model/client-contract.ts';
import { addressOf, type Bench, type Benchmark, outputOf, runCli, spawnCli, timed } from './harness.ts';

const MAX_PEAK_MB = 300;
/** Most used in the last hour, with entities and sentiment: what a dashboard would follow. */
const WINDOW = '1h';

export const streamsBenchmarks: Benchmark[] = [
  {
    name: 'stream',
    async *run(bench) {
      const path = await bench.generated();
      const imported = await onNewGraph(bench, async (env) => {
        const { seconds } = await timed(1, () => runCli(['import', path], env));
        const { stdout } = await runCli(['trends', '--window', WINDOW, '--format', 'json'], env);
        return { seconds, trends: (JSON.parse(stdout) as TrendsReport).results };
      });
      const sender = createServer((socket) => createReadStream(path).pipe(socket));
      await once(sender.listen(0, '127.0.0.1').unref(), 'listening');
      const source = [`tcp://127.0.0.1:${(sender.address() as AddressInfo).port}`, '--once'];

      const live = await onNewGraph(bench, (env) => timed(1, () => serveStream(source, env)));
      assert.deepEqual(live.value.trends.map(countsOf), imported.trends.map(countsOf));
      yield {
        work: 'a TCP stream into Neo4j, with live trends',
        ours: live.seconds,
        peer: { name: '`import` in transactions', seconds: imported.seconds },
        target: 0.7,
        note: `${live.value.events} events pushed`,
      };

      const { peakMb } = await onNewGraph(bench, (env) => runCli(['stream', ...source], env));
      yield { work: 'peak memory of `stream`', value: peakMb, unit: ' MB', atMost: MAX_PEAK_MB };
    },
  },
];

function countsOf({ hashtag, count, accounts }: Trend): unknown {
  return [hashtag, count, accounts];
}

/** The study holds one user, so that `import` writes in transactions, as a stream must. */
async function onNewGraph<T>(bench: Bench, work: (env: Record<string, string>) => Promise<T>): Promise<T> {
  const { env } = await bench.neo4j('stream', { fresh: true });
  const user = bench.scratch('one-user.jsonl');
  writeFileSync(user, '{"type":"user","id":"1"}\n');
  await runCli(['import', user], env);
  return work(env);
}

/** Listens to the trends from the start of the server until the stream has ended. */
async function serveStream(
  source: string[],
  env: Record<string, string>,
): Promise<{ trends: Trend[]; events: number }> {
  const server = spawnCli(['serve', '--port', '0', '--stream', ...source], env);
  try {
    const url = await addressOf(server);
    const { body } = await fetch(`${url}/v1/trends/stream?window=${WINDOW}`);
    let text = '';
    for await (const chunk of (body as ReadableStream).pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (text.includes('"state":"stopped"')) break;
    }
    let report: TrendsReport;
    do report = (await (await fetch(`${url}/v1/trends?window=${WINDOW}`)).json()) as TrendsReport;
    while (report.warnings.includes(RELOADING));
    return { trends: report.results, events: text.split('\n\ndata:').length };
  } finally {
    server.kill();
    await outputOf(server);
  }
}
