import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { reach } from '../src/analyses/reach/index.ts';
import { describeUser } from '../src/analyses/rows.ts';
import { rowOf } from '../src/corpus/adjacency.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { MAX_LIMIT } from '../src/model/options.ts';
import { type Benchmark, timed } from './harness.ts';
import { runPeer } from './peers.ts';

const CASES = [
  { hops: 2, target: 3, peerRuns: 5 },
  { hops: 3, target: 15, peerRuns: 1 },
];

function edgeList({ users, follows }: Corpus): string {
  const linesOf = (user: number) => Array.from(rowOf(follows, user), (followee) => `${user} ${followee}\n`);
  return Array.from({ length: users.count }, (_, user) => linesOf(user).join('')).join('');
}

export const reachBenchmarks: Benchmark[] = [
  {
    name: 'reach',
    async *run(bench) {
      const corpus = await bench.corpus(bench.data('follows/ego-twitter.txt.gz'));
      const path = bench.scratch('ego-numbers.txt');
      writeFileSync(path, edgeList(corpus));
      for (const { hops, target, peerRuns } of CASES) {
        const peer = await runPeer<{ seconds: number; counts: number[] }>('reach', path, hops, peerRuns);
        // A copy of the corpus has no cached index or count, so each run pays for all of them.
        const ours = await timed(5, () => reach({ ...corpus }, { hops }));
        const { results } = await reach(corpus, { hops, limit: MAX_LIMIT });
        assert.deepEqual(
          new Map(results.map((row) => [row.id, row.reach])),
          new Map(peer.counts.map((count, user) => [describeUser(corpus, user).id, count])),
        );
        yield {
          work: `everyone's ${hops}-hop reach, ego-Twitter`,
          ours: ours.seconds,
          peer: { name: 'igraph, which uses one core', seconds: peer.seconds },
          target,
        };
      }
    },
  },
];
