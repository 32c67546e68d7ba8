import { equal } from 'node:assert/strict';
import type { ImportReport } from '../src/dataset/files.ts';
import { type Benchmark, runCli, timed } from './harness.ts';
import { runPeer } from './peers.ts';

const RUNS = 5;

async function inspect(path: string): Promise<{ report: ImportReport; peakMb: number }> {
  const { stdout, peakMb } = await runCli(['inspect', path, '--format', 'json']);
  return { report: JSON.parse(stdout), peakMb };
}

export const readingBenchmarks: Benchmark[] = [
  {
    name: 'first-answer',
    async *run(bench) {
      const folder = bench.data('conferences');
      const ours = await timed(RUNS, () => runCli(['influencers', 'rstats', '--from', folder]));
      const pandas = await timed(RUNS, () => runPeer<{ rows: number }>('load-tables', folder));
      const { files } = (await inspect(folder)).report;
      equal(
        files.reduce((sum, { rows }) => sum + rows, 0),
        pandas.value.rows,
      );
      yield {
        work: '`influencers rstats --from` the conferences, the whole process',
        ours: ours.seconds,
        peer: { name: 'Python, only loading the files in pandas', seconds: pandas.seconds },
        target: 1,
      };
    },
  },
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
