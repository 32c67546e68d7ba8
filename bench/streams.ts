import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import type { Trend, TrendsReport } from '../src/analyses/trends/index.ts';
import { RELOADING } from '../src/model/client-contract.ts';
import { addressOf, type Benchmark, outputOf, runCli, spawnCli, timed } from './harness.ts';
import { begunStudy } from './store.ts';

const MAX_PEAK_MB = 300;
/** Most used in the last hour, with entities and sentiment: what a dashboard would follow. */
const WINDOW = '1h';

export const streamsBenchmarks: Benchmark[] = [
  {
    name: 'stream',
    async *run(bench) {
      const path = await bench.generated();
      const imported = await importWithTrends(path, await begunStudy(bench, 'stream'));
      const sender = createServer((socket) => createReadStream(path).pipe(socket));
      await once(sender.listen(0, '127.0.0.1').unref(), 'listening');
      const source = [`tcp://127.0.0.1:${(sender.address() as AddressInfo).port}`, '--once'];

      const env = await begunStudy(bench, 'stream');
      const live = await timed(1, () => serveStream(source, env));
      assert.deepEqual(live.value.trends.map(countsOf), imported.trends.map(countsOf));
      yield {
        work: 'a TCP stream into Neo4j, with live trends',
        ours: live.seconds,
        peer: { name: '`import` in transactions', seconds: imported.seconds },
        target: 0.7,
        note: `${live.value.events} events pushed`,
      };

      const { peakMb } = await runCli(['stream', ...source], await begunStudy(bench, 'stream'));
      yield { work: 'peak memory of `stream`', value: peakMb, unit: ' MB', atMost: MAX_PEAK_MB };
    },
  },
];

function countsOf({ hashtag, count, accounts }: Trend): unknown {
  return [hashtag, count, accounts];
}

async function importWithTrends(path: string, env: Record<string, string>) {
  const { seconds } = await timed(1, () => runCli(['import', path], env));
  const { stdout } = await runCli(['trends', '--window', WINDOW, '--format', 'json'], env);
  return { seconds, trends: (JSON.parse(stdout) as TrendsReport).results };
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
