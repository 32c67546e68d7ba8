// Whole commands on ten times the posts, in data made as lopsided as it can be.
import { existsSync } from 'node:fs';
import { generate } from '../seed/generate.ts';
import { writeText } from '../src/output/export/format.ts';
import { type Bench, type Benchmark, MAX_GROWTH, runCli, timed } from './harness.ts';

const COMMANDS = [
  ['influencers', 'everywhere'],
  ['similar-hashtags', 'heatpumps'],
  ['reach', '--limit', '1'],
  ['trends', '--by', 'burst'],
  ['discussions'],
  ['similar-users', '2'],
];

/** One hashtag is on every post, and one account is followed by everyone. */
function* lopsidedLines(posts: number): Generator<string> {
  for (const record of generate({ posts, followsPerUser: 0 })) {
    if (record.type === 'post') record.hashtags &&= [...record.hashtags, 'everywhere'];
    yield `${JSON.stringify(record)}\n`;
    if (record.type !== 'user') continue;
    yield `${JSON.stringify({ type: 'follow', platform: record.platform, followerId: record.id, followeeId: '1' })}\n`;
  }
}

async function* growth(bench: Bench) {
  const files: string[] = [];
  for (const posts of [bench.posts / 10, bench.posts]) {
    const file = bench.scratch(`lopsided-${posts}.jsonl`);
    if (!existsSync(file)) await writeText(file, lopsidedLines(posts));
    files.push(file);
  }
  for (const command of COMMANDS) {
    const small = await timed(1, () => runCli([...command, '--no-cache', '--from', files[0]]));
    const large = await timed(1, () => runCli([...command, '--no-cache', '--from', files[1]]));
    const [from, to] = [small, large].map(
      ({ seconds, value }) => `${seconds.toFixed(1)} s and ${value.peakMb.toFixed(0)} MB`,
    );
    const work = `\`${command[0]} --from\` ten times the lopsided posts (${from}, then ${to})`;
    yield { work, value: large.seconds / small.seconds, ...MAX_GROWTH };
  }
}

async function* memory(bench: Bench) {
  const query = ['influencers', '"loft hatch"', '--no-cache'];
  const { peakMb } = await runCli([...query, '--from', await bench.generated()]);
  yield {
    work: 'peak memory of `influencers --from`, with the word index',
    value: peakMb,
    unit: ' MB',
    atMost: 500,
  };
}

export const growthBenchmarks: Benchmark[] = [
  { name: 'memory', run: memory },
  { name: 'growth', run: growth },
];
