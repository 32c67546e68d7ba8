// Two trainings never give the same numbers, so each side is held to the other's quality on held-out ratings.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { suggest } from '../src/analyses/people/als/suggest.ts';
import { trainAls } from '../src/analyses/people/als/train.ts';
import { rowProduct } from '../src/analyses/people/dense.ts';
import { type HoldOut, holdOut } from '../src/analyses/people/evaluate.ts';
import { ratingsOf } from '../src/analyses/people/ratings.ts';
import { trainSkipGram, type WordVectors } from '../src/analyses/people/word2vec/train.ts';
import { userVectors } from '../src/analyses/people/word2vec/user-vectors.ts';
import { EdgeList, rowOf } from '../src/corpus/adjacency.ts';
import { type Bench, type Benchmark, timed } from './harness.ts';
import { runPeer } from './peers.ts';

const ALS = { iterations: 20, regularisation: 0.01, alpha: 1, seed: 1 };
const SKIP_GRAM = {
  dimensions: 15,
  minCount: 1,
  window: 5,
  negatives: 5,
  iterations: 1,
  learningRate: 0.025,
  seed: 1,
};
/** About what changing the seed does. */
const QUALITY_MARGIN = 0.01;

interface AlsAnswer {
  fitSeconds: number;
  suggestSeconds: number;
  suggestions: number[][];
}

export const peopleBenchmarks: Benchmark[] = [
  {
    name: 'als',
    async *run(bench) {
      const ego = await egoRatings(bench);
      const low = await compareAls(bench, 'implicit', ego, 8);
      yield { work: 'ALS, rank 8, ego', ...low.fit, target: 2 };
      yield { work: 'five suggestions for everyone, rank 8, ego', ...low.suggest, target: 2 };
      const high = await compareAls(bench, 'implicit', ego, 64);
      yield { work: 'ALS, rank 64, ego', ...high.fit, target: 1 };
    },
  },
  {
    name: 'als-conferences',
    async *run(bench) {
      const ratings = holdOut(ratingsOf(await bench.corpus(bench.data('conferences')), {}), 1);
      const { fit } = await compareAls(bench, 'mllib', ratings, 8);
      const beside = await compareAls(bench, 'implicit', ratings, 8);
      const note = `${fit.note}; implicit ${beside.theirs.toFixed(3)} in ${beside.fit.peer.seconds.toFixed(2)} s`;
      yield { work: 'ALS, rank 8, conferences', ...fit, note, target: 50 };
    },
  },
  {
    name: 'skip-gram',
    async *run(bench) {
      const ego = await egoRatings(bench);
      const terms = ego.training.offsets.length - 1;
      const everyone = Int32Array.from({ length: terms }, (_, user) => user);
      const [documents, out] = [bench.scratch('documents.txt'), bench.scratch('vectors.bin')];
      writeFileSync(
        documents,
        Array.from(everyone, (user) => rowOf(ego.training, user).join(' ')).join('\n'),
      );
      const peer = await runPeer<{ seconds: number }>('skip_gram', documents, terms, out);
      const ours = await timed(3, () => trainSkipGram(ego.training, terms, SKIP_GRAM));
      const vectors = new Float32Array(new Uint8Array(readFileSync(out)).buffer);
      const theirs = separation(ego, { wordOf: everyone, vectors, width: SKIP_GRAM.dimensions });
      yield {
        work: 'skip-gram, 15 dimensions, one pass, ego',
        ours: ours.seconds,
        peer: { name: 'gensim', seconds: peer.seconds },
        note: compareQuality('AUC', separation(ego, ours.value), theirs),
        target: 1.5,
      };
    },
  },
];

async function egoRatings(bench: Bench): Promise<HoldOut> {
  const { follows, users } = await bench.corpus(bench.data('follows/ego-twitter.txt.gz'));
  const edges = new EdgeList();
  for (let user = 0; user < users.count; user++) {
    for (const followee of rowOf(follows, user)) if (followee !== user) edges.add(user, followee);
  }
  return holdOut(edges.toCounts(users.count), 1);
}

async function compareAls(
  bench: Bench,
  tool: 'implicit' | 'mllib',
  { training, users, hidden }: HoldOut,
  rank: number,
) {
  const { offsets, targets, weights } = training;
  const triples = new Int32Array(3 * targets.length);
  for (let user = 0, edge = 0; edge < targets.length; user++) {
    for (; edge < offsets[user + 1]; edge++) triples.set([user, targets[edge], weights[edge]], 3 * edge);
  }
  const paths = [bench.scratch('ratings.bin'), bench.scratch('users.bin')];
  writeFileSync(paths[0], triples);
  writeFileSync(paths[1], users);
  const peer = await runPeer<AlsAnswer>('als', tool, ...paths, rank);

  const model = await timed(3, () => trainAls(training, { ...ALS, rank }));
  const candidates = { platforms: new Int32Array(offsets.length), known: training };
  const suggested = await timed(1, () => suggest(model.value, { users, limit: 5, candidates }));
  const ours = shareOf(hidden, (account, i) => suggested.value(i).some(({ index }) => index === account));
  const theirs = shareOf(hidden, (account, i) => peer.suggestions[i].includes(account));
  const note = compareQuality('recall@5', ours, theirs);
  const name = tool === 'mllib' ? 'Spark MLlib' : tool;
  return {
    fit: { ours: model.seconds, peer: { name, seconds: peer.fitSeconds }, note },
    suggest: { ours: suggested.seconds, peer: { name, seconds: peer.suggestSeconds } },
    theirs,
  };
}

/** How often a user's vector is nearer to their own hidden account than to an unrelated user's. */
function separation({ training, users, hidden }: HoldOut, words: WordVectors): number {
  const { wordOf, vectors, width } = words;
  const { sums } = userVectors(training, words);
  const nearness = (user: number, word: number) =>
    rowProduct(sums, user, vectors, word, width) / Math.sqrt(rowProduct(vectors, word, vectors, word, width));
  return shareOf(hidden, (account, i) => {
    const unrelated = hidden[(i + (hidden.length >> 1)) % hidden.length];
    return nearness(users[i], wordOf[account]) > nearness(users[i], wordOf[unrelated]);
  });
}

function shareOf(hidden: Int32Array, passes: (account: number, position: number) => boolean): number {
  return hidden.filter(passes).length / hidden.length;
}

function compareQuality(measure: string, ours: number, theirs: number): string {
  const note = `${measure} ${ours.toFixed(3)} against ${theirs.toFixed(3)}`;
  assert.ok(ours >= theirs - QUALITY_MARGIN, note);
  return note;
}
