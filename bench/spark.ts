// The local engine against the Spark engine. Both have run each question once before it is timed; the local one
// starts from a corpus without indexes, and Spark from its Parquet tables.
import assert from 'node:assert/strict';
import { loadavg } from 'node:os';
import { searchHashtags } from '../src/analyses/topics/search.ts';
import { analysisNamed } from '../src/catalogue/index.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { corpusFacts } from '../src/corpus/to-facts.ts';
import { MemoryDataset } from '../src/dataset/memory-dataset.ts';
import { sparkEngine } from '../src/engines/spark/engine.ts';
import { writeTables } from '../src/engines/spark/tables/write.ts';
import { MAX_LIMIT } from '../src/model/options.ts';
import { type Bench, type Benchmark, type Result, timed } from './harness.ts';
import { startCluster } from './spark-cluster.ts';

const WORKERS = 2;
const TOLERANCE = 1e-9;

type Question = [analysis: string, options: Record<string, unknown>];

interface Input {
  name: string;
  corpus: Corpus;
  questions: Question[];
}

export const sparkBenchmarks: Benchmark[] = [
  {
    name: 'spark',
    async *run(bench) {
      const conferences = await bench.corpus(bench.data('conferences'));
      const ego = await bench.corpus(bench.data('follows/ego-twitter.txt.gz'));
      const questions: Question[] = [
        ['similar-hashtags', {}],
        ['influencers', { tag: 'rstats' }],
        ['urls', { tag: 'rstats' }],
        ['trends', {}],
        ['discussions', { by: 'controversy', details: true, limit: MAX_LIMIT }],
        ['reach', { over: 'interactions', limit: MAX_LIMIT }],
        ['similar-users', { user: '@thomas_mock' }],
        ['recommend', {}],
      ];
      yield* compare(bench, [
        { name: 'conferences', corpus: conferences, questions },
        { name: 'ego-Twitter', corpus: ego, questions: [['reach', { limit: MAX_LIMIT }]] },
      ]);
    },
  },
  {
    name: 'spark-scale',
    async *run(bench) {
      const inputs: Input[] = [];
      for (const posts of [Math.round(bench.posts / 10), bench.posts]) {
        const corpus = await bench.corpus(await bench.generated(posts));
        const tag = searchHashtags(corpus).results[0].hashtag;
        const questions: Question[] = [
          ['influencers', { tag }],
          ['trends', {}],
        ];
        inputs.push({ name: `${posts.toLocaleString('en')} generated posts`, corpus, questions });
      }
      yield* compare(bench, inputs);
    },
  },
];

async function* compare(bench: Bench, inputs: Input[]): AsyncGenerator<Result> {
  const cluster = await startCluster(bench.scratch('spark'), WORKERS);
  try {
    for (const input of inputs) yield* compareOn(input, cluster.url, bench.scratch('spark-tables'));
  } finally {
    await cluster.stop();
  }
}

async function* compareOn({ name, corpus, questions }: Input, sparkUrl: string, data: string) {
  await writeTables(data, corpusFacts(corpus));
  const engine = sparkEngine({ sparkUrl, data }, async () => new MemoryDataset(corpus));
  try {
    for (const [analysis, options] of questions) {
      const analyse = await analysisNamed(analysis).load();
      const ours = await warm(() => analyse({ ...corpus }, options, {}));
      const spark = await warm(() => engine.ask<{ results: object[] }>(analysis, options));
      const agreement = (analysis === 'recommend' ? overlapOf : sameness)(spark.value, ours.value);
      yield {
        work: `${analysis}, ${name}`,
        ours: ours.seconds,
        peer: { name: `the spark engine on ${WORKERS} workers`, seconds: spark.seconds },
        target: 1,
        note: `${agreement}; load ${loadavg()[0].toFixed(1)}`,
      };
    }
  } finally {
    await engine.close();
  }
}

async function warm<T>(work: () => T | Promise<T>) {
  await work();
  return timed(1, work);
}

function sameness(actual: { results: object[] }, expected: object): string {
  assertNear(JSON.parse(JSON.stringify(actual)), JSON.parse(JSON.stringify(expected)), 'report');
  return `${actual.results.length.toLocaleString('en')} equal rows`;
}

function assertNear(actual: unknown, expected: unknown, path: string): void {
  if (typeof actual === 'number' && typeof expected === 'number') {
    assert(
      Math.abs(actual - expected) <= TOLERANCE * (1 + Math.abs(expected)),
      `${path}: ${actual}, not ${expected}`,
    );
  } else if (actual instanceof Object && expected instanceof Object) {
    assert.deepEqual(Object.keys(actual).sort(), Object.keys(expected).sort(), path);
    for (const [key, value] of Object.entries(expected))
      assertNear(Reflect.get(actual, key), value, `${path}.${key}`);
  } else assert.equal(actual, expected, `${path}: ${actual}, not ${expected}`);
}

/** The two fit different models, so they can agree only in part. */
function overlapOf(actual: { results: object[] }, expected: { results: object[] }): string {
  const pairs = (rows: { forId?: string; id?: string; reason?: string }[]) =>
    rows.filter(({ reason }) => reason !== 'popular').map(({ forId, id }) => `${forId} ${id}`);
  assert.equal(actual.results.length, expected.results.length);
  const local = new Set(pairs(expected.results));
  const shared = pairs(actual.results).filter((pair) => local.has(pair)).length;
  return `${Math.round((100 * shared) / local.size)}% of the suggestions in common`;
}
