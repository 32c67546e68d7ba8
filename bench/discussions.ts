import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { type Framework, judge } from '../src/analyses/discussions/judge.ts';
import { seededRandom } from '../src/model/random.ts';
import { packageFile } from '../src/runtime/package-files.ts';
import { type Benchmark, outputOf, timed, WORK_FOLDER } from './harness.ts';
import { peerProgram } from './peers.ts';

/** The size of the largest discussion in Cemeli (2017). */
const POSTS = 931;
const ATTACKS = 4505;

/** Each attack is on an earlier post. */
function randomFramework(): Framework {
  const random = seededRandom(1);
  const below = (bound: number) => Math.floor(random() * bound);
  const pairs = new Set<number>();
  while (pairs.size < ATTACKS) {
    const from = 1 + below(POSTS - 1);
    pairs.add(from * POSTS + below(from));
  }
  return {
    weights: Array.from({ length: POSTS }, () => below(10)),
    answers: [...pairs]
      .sort((a, b) => a - b)
      .map((pair) => ({ from: Math.floor(pair / POSTS), to: pair % POSTS, stance: 'attack' })),
  };
}

async function runGraphX(
  input: string,
): Promise<{ seconds: number; firstSeconds: number; accepted: number[] }> {
  const python = await peerProgram('python');
  const flags = ['--master', 'local[*]', '--conf', 'spark.ui.enabled=false'];
  const shell = spawn(
    await peerProgram('spark-shell'),
    [...flags, '-I', packageFile('bench/peers/defeat.scala')],
    {
      cwd: WORK_FOLDER,
      env: { ...process.env, DEFEAT_INPUT: input, PYSPARK_PYTHON: python, SPARK_LOCAL_IP: '127.0.0.1' },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const { stdout } = await outputOf(shell);
  const result = /^RESULT (.*)$/m.exec(stdout);
  assert(result, `GraphX gave no result:\n${stdout}`);
  return JSON.parse(result[1]);
}

export const discussionsBenchmarks: Benchmark[] = [
  {
    name: 'defeat',
    async *run(bench) {
      const framework = randomFramework();
      const input = bench.scratch('attacks.txt');
      const attacks = framework.answers.map(({ from, to }) => `${from} ${to}`);
      writeFileSync(input, [framework.weights.join(' '), ...attacks].join('\n'));
      const peer = await runGraphX(input);

      const run = () => judge(framework, { rule: 'standard', program: 'settle' });
      const first = await timed(1, run);
      const { seconds, value } = await timed(1001, run);
      assert.deepEqual(
        value.statuses.flatMap((status, post) => (status === 'accepted' ? post : [])),
        peer.accepted,
      );
      yield {
        work: `defeat, ${POSTS} posts and ${ATTACKS} attacks`,
        ours: seconds,
        peer: { name: 'the same program on GraphX Pregel', seconds: peer.seconds },
        target: 10_000,
        note: `both warm; first runs ${(1000 * first.seconds).toFixed(1)} ms and ${peer.firstSeconds.toFixed(1)} s`,
      };
    },
  },
];
