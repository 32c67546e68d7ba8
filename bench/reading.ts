import { equal, ok } from 'node:assert/strict';
import { rmSync } from 'node:fs';
import type { ImportReport } from '../src/dataset/files.ts';
import { type Bench, type Benchmark, runCli, timedInTurn } from './harness.ts';
import { runPeer } from './peers.ts';

const RUNS = 5;
const HASHTAG = 'heatpumps';

async function inspect(path: string): Promise<{ report: ImportReport; peakMb: number }> {
  const { stdout, peakMb } = await runCli(['inspect', path, '--format', 'json']);
  return { report: JSON.parse(stdout), peakMb };
}

/** In turn: a whole command on files that it has not seen, the same on files that it has, and the peer. */
async function firstAndAgain<Answer>(
  bench: Bench,
  runs: number,
  command: string[],
  peer: () => Promise<Answer>,
) {
  const env = { SWAYGRAPH_HOME: bench.scratch('reading-home') };
  const { stdout } = await runCli(command, env);
  const answer = await peer();
  const same = async (...flags: string[]) =>
    equal((await runCli([...command, ...flags], env)).stdout, stdout);
  const [first, again, peerSeconds] = await timedInTurn(runs, [() => same('--no-cache'), same, peer]);
  rmSync(env.SWAYGRAPH_HOME, { recursive: true });
  return { first, again, stdout, peer: { seconds: peerSeconds, value: answer } };
}

async function* besideDuckDb(bench: Bench) {
  const file = await bench.generated();
  const command = ['influencers', HASHTAG, '--format', 'json', '--from', file];
  const {
    first,
    again,
    peer: duck,
  } = await firstAndAgain(bench, RUNS, command, () =>
    runPeer<Record<string, number>>('influencers', file, HASHTAG),
  );
  // The timed command also finds the similar hashtags, which the peer is spared.
  const alone = await runCli([...command, '--neighbours', '0', '--no-cache']);
  const { results }: { results: { id: string; posts: number }[] } = JSON.parse(alone.stdout);
  ok(results.length > 0);
  for (const { id, posts } of results) equal(posts, duck.value[id]);
  const peer = { name: 'DuckDB, loading the file and grouping', seconds: duck.seconds };
  yield { work: '`influencers --from`, the whole process', ours: first, peer, target: 0.25 };
  yield { work: 'the same again, files unchanged', ours: again, peer, target: 1 };
}

async function* conferences(bench: Bench) {
  const folder = bench.data('conferences');
  const command = ['influencers', 'rstats', '--from', folder];
  const {
    first,
    again,
    peer: pandas,
  } = await firstAndAgain(bench, RUNS, command, () => runPeer<{ rows: number }>('load-tables', folder));
  const { files } = (await inspect(folder)).report;
  equal(
    files.reduce((sum, { rows }) => sum + rows, 0),
    pandas.value.rows,
  );
  yield {
    work: '`influencers rstats --from` the conferences, the whole process',
    ours: first,
    peer: { name: 'Python, only loading the files in pandas', seconds: pandas.seconds },
    target: 1,
    note: `${again.toFixed(2)} s when the files are unchanged`,
  };
}

async function* egoTwitter(bench: Bench) {
  const file = bench.data('follows/ego-twitter.txt.gz');
  const command = ['reach', '--hops', '3', '--format', 'json', '--from', file];
  const {
    first,
    again,
    stdout,
    peer: igraph,
  } = await firstAndAgain(bench, 3, command, () =>
    runPeer<Record<string, number>>('reach-from-file', file, 3),
  );
  const { results }: { results: { id: string; reach: number }[] } = JSON.parse(stdout);
  ok(results.length > 0);
  for (const { id, reach } of results) equal(reach, igraph.value[id]);
  yield {
    work: '`reach --hops 3 --from` ego-Twitter, the whole process',
    ours: first,
    peer: { name: 'pandas and igraph', seconds: igraph.seconds },
    target: 10,
    note: `${again.toFixed(2)} s when the file is unchanged`,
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
