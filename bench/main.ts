// npm run bench -- [names…] --data FOLDER. Prints the tables of docs/performance.md.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { accountsBenchmarks } from './accounts.ts';
import { discussionsBenchmarks } from './discussions.ts';
import { followBenchmarks } from './follow.ts';
import { growthBenchmarks } from './growth.ts';
import { Bench, type Benchmark, type Bound, MissingData, type Result } from './harness.ts';
import { httpBenchmarks } from './http.ts';
import { peopleBenchmarks } from './people.ts';
import { reachBenchmarks } from './reach.ts';
import { readingBenchmarks } from './reading.ts';
import { sparkBenchmarks } from './spark.ts';
import { storeBenchmarks } from './store.ts';
import { streamsBenchmarks } from './streams.ts';
import { textBenchmarks } from './text.ts';
import { topicsBenchmarks } from './topics.ts';
import { wordsBenchmarks } from './words.ts';

const BENCHMARKS: Benchmark[] = [
  ...storeBenchmarks,
  ...followBenchmarks,
  ...topicsBenchmarks,
  ...readingBenchmarks,
  ...reachBenchmarks,
  ...discussionsBenchmarks,
  ...peopleBenchmarks,
  ...wordsBenchmarks,
  ...accountsBenchmarks,
  ...textBenchmarks,
  ...streamsBenchmarks,
  ...httpBenchmarks,
  ...growthBenchmarks,
  ...sparkBenchmarks,
];

function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function duration(seconds: number): string {
  return seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`;
}

function line(row: Result | Bound): string {
  const verdict = (isMet: boolean) => (isMet ? 'met' : '**missed**');
  if ('atMost' in row) {
    const cells = [row.work, figure(row.value) + row.unit, figure(row.atMost) + row.unit];
    return `| ${cells.join(' | ')} | ${verdict(row.value <= row.atMost)} |`;
  }
  const ratio = row.peer.seconds / row.ours;
  const work = row.note ? `${row.work} (${row.note})` : row.work;
  const cells = [work, duration(row.ours), row.peer.name, duration(row.peer.seconds), `${figure(ratio)}×`];
  return `| ${cells.join(' | ')} | ${figure(row.target)}× ${verdict(ratio >= row.target)} |`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { data: { type: 'string' }, posts: { type: 'string', default: '1000000' } },
});
const unknown = positionals.filter((name) => !BENCHMARKS.some((benchmark) => benchmark.name === name));
if (unknown.length > 0)
  throw new Error(`No benchmark ${unknown}. There are ${BENCHMARKS.map(({ name }) => name)}.`);

const rows: (Result | Bound)[] = [];
for (const { name, run } of BENCHMARKS.filter(
  ({ name }) => positionals.length === 0 || positionals.includes(name),
)) {
  const bench = new Bench(Number(values.posts), values.data ?? process.env.SWAYGRAPH_DATA);
  console.error(`Running ${name}`);
  try {
    for await (const row of run(bench)) {
      rows.push(row);
      console.error(line(row));
    }
  } catch (error) {
    console.error(error instanceof MissingData ? `Skipped ${name}: ${error.message}` : error);
    if (!(error instanceof MissingData)) process.exitCode = 1;
  } finally {
    await bench.stopServers();
  }
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${figure(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
console.log('\n| work | swaygraph | peer | its time | ratio | target |\n|---|--:|---|--:|--:|---|');
for (const row of rows) if ('peer' in row) console.log(line(row));
console.log('\n| measure | swaygraph | ceiling | |\n|---|--:|--:|---|');
for (const row of rows) if ('atMost' in row) console.log(line(row));
