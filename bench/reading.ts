import { equal, ok } from 'node:assert/strict';
import { rmSync } from 'node:fs';
import type { ImportReport } from '../src/dataset/files.ts';
import { type Bench, type Benchmark, runCli, timed } from './harness.ts';
import { runPeer } from './peers.ts';

const RUNS = 5;
const HASHTAG = 'heatpumps';

async function inspect(path: string): Promise<{ report: ImportReport; peakMb: number }> {
  const { stdout, peakMb } = await runCli(['inspect', path, '--format', 'json']);
  return { report: JSON.parse(stdout), peakMb };
}

/** A whole command on files that it has not seen, and then on the same files again. */
async function firstAndAgain(bench: Bench, runs: number, command: string[]) {
  const env = { SWAYGRAPH_HOME: bench.scratch('reading-home') };
  const first = await timed(runs, () => runCli([...command, '--no-cache'], env));
  await runCli(command, env);
  const again = await timed(RUNS, () => runCli(command, env));
  rmSync(env.SWAYGRAPH_HOME, { recursive: true });
  equal(again.value.stdout, first.value.stdout);
  return { first, again };
}

async function* besideDuckDb(bench: Bench) {
  const file = await bench.generated();
  const command = ['influencers', HASHTAG, '--format', 'json', '--from', file];
  const { first, again } = await firstAndAgain(bench, 3, command);
  const duck = await timed(RUNS, () => runPeer<Record<string, number>>('influencers', file, HASHTAG));
  // The timed command also finds the similar hashtags, which the peer is spared.
  const alone = await runCli([...command, '--neighbours', '0', '--no-cache']);
  const { results }: { results: { id: string; posts: number }[] } = JSON.parse(alone.stdout);
  ok(results.length > 0);
  for (const { id, posts } of results) equal(posts, duck.value[id]);
  const peer = { name: 'DuckDB, loading the file and grouping', seconds: duck.seconds };
  yield { work: '`influencers --from`, the whole process', ours: first.seconds, peer, target: 0.25 };
  yield { work: 'the same again, files unchanged', ours: again.seconds, peer, target: 1 };
}

async function* conferences(bench: Bench) {
  const folder = bench.data('conferences');
  const { first, again } = await firstAndAgain(bench, RUNS, ['influencers', 'rstats', '--from', folder]);
  const pandas = await timed(RUNS, () => runPeer<{ rows: number }>('load-tables', folder));
  const { files } = (await inspect(folder)).report;
  equal(
    files.reduce((sum, { rows }) => sum + rows, 0),
    pandas.value.rows,
  );
  yield {
    work: '`influencers rstats --from` the conferences, the whole process',
    ours: first.seconds,
    peer: { name: 'Python, only loading the files in pandas', seconds: pandas.seconds },
    target: 1,
    note: `${again.seconds.toFixed(2)} s when the files are unchanged`,
  };
}

async function* egoTwitter(bench: Bench) {
  const file = bench.data('follows/ego-twitter.txt.gz');
  const command = ['reach', '--hops', '3', '--format', 'json', '--from', file];
  const { first, again } = await firstAndAgain(bench, RUNS, command);
  const igraph = await timed(1, () => runPeer<Record<string, number>>('reach-from-file', file, 3));
  const { results }: { results: { id: string; reach: number }[] } = JSON.parse(first.value.stdout);
  ok(results.length > 0);
  for (const { id, reach } of results) equal(reach, igraph.value[id]);
  yield {
    work: '`reach --hops 3 --from` ego-Twitter, the whole process',
    ours: first.seconds,
    peer: { name: 'pandas and igraph', seconds: igraph.seconds },
    target: 10,
    note: `${again.seconds.toFixed(2)} s when the file is unchanged`,
  };
}

export const readingBenchmarks: Benchmark[] = [
  { name: 'from-files', run: besideDuckDb },
  { name: 'first-answer', run: conferences },
  { name: 'reach-from-file', run: egoTwitter },
  {
    name: 'reading-memory',
    async *run(bench) {
      const { report, peakMb } = await inspect(await bench.generated());
      equal(report.posts, bench.posts);
      yield {
        work: `peak memory of \`inspect\`, ${bench.posts.toLocaleString('en')} posts`,
        value: peakMb,
        unit: ' MB',
        atMost: 300,
      };
    },
  },
];
