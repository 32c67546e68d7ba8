import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findHashtag } from '../src/analyses/lookup.ts';
import { influencers, searchHashtags, similarHashtags, urls } from '../src/analyses/topics/index.ts';
import { usageOf } from '../src/analyses/topics/usage.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { stringAt } from '../src/corpus/strings.ts';
import { fileRunner } from '../src/engines/cypher/query.ts';
import { type Bench, type Benchmark, timed } from './harness.ts';
import { runPeer } from './peers.ts';
import { loadedGraph } from './store.ts';

const RUNS = 51;

interface Row {
  score: number;
  hashtag?: string;
  id?: string;
  url?: string;
}

async function busiestOf(bench: Bench): Promise<{ corpus: Corpus; tag: string }> {
  const corpus = await bench.corpus(await bench.generated());
  return { corpus, tag: searchHashtags(corpus).results[0].hashtag };
}

/** Both sides start from counts that are already in memory, and neither has an answer cached. */
async function* besideScipy(bench: Bench) {
  const { corpus, tag } = await busiestOf(bench);
  const folder = bench.scratch('hashtag-counts');
  mkdirSync(folder, { recursive: true });
  for (const side of ['authors', 'urls'] as const) {
    for (const [part, values] of Object.entries(usageOf(corpus, {})[side].byTag)) {
      writeFileSync(join(folder, `${side}.${part}`), values);
    }
  }
  type Timing = { seconds: number; value: number[] };
  const peer = await runPeer<Record<'one' | 'all', Timing>>(
    'similar_hashtags',
    folder,
    findHashtag(corpus, tag),
  );
  const cases = [
    {
      work: 'one busy hashtag’s neighbours',
      target: 1,
      theirs: peer.one,
      runs: RUNS,
      options: { tag, evidence: 0 },
    },
    { work: 'ten neighbours for every hashtag', target: 2, theirs: peer.all, runs: 3, options: {} },
  ];
  for (const { work, target, theirs, runs, options } of cases) {
    const ours = await timed(runs, () => similarHashtags(corpus, options).results);
    assert.deepEqual(
      ours.value.map(({ hashtag }) => hashtag),
      theirs.value.map((other) => stringAt(corpus.hashtags.keys, other)),
    );
    yield { work, ours: ours.seconds, peer: { name: 'SciPy', seconds: theirs.seconds }, target };
  }
}

/** The files in cypher/ give no posts behind a score, so the local engine is asked for none. */
async function* besideCypher(bench: Bench) {
  const { corpus, tag } = await busiestOf(bench);
  const run = fileRunner((await loadedGraph(bench)).store, {});
  const outline = (rows: Row[]) =>
    rows.map((row) => [row.hashtag ?? row.id ?? row.url, row.score.toFixed(9)]);
  const cases = [
    { file: 'similar-hashtags', work: 'one busy hashtag’s neighbours', target: 1000, rank: similarHashtags },
    { file: 'influencers', work: 'its influencers', target: 300, rank: influencers },
    { file: 'urls', work: 'its URLs', target: 300, rank: urls },
  ];
  for (const { file, work, target, rank } of cases) {
    const theirs = await timed(3, () => run<Row>(file, { tag }));
    const ours = await timed(RUNS, () => rank(corpus, { tag, evidence: 0 }).results);
    assert.deepEqual(outline(ours.value), outline(theirs.value));
    yield { work, ours: ours.seconds, peer: { name: 'Cypher', seconds: theirs.seconds }, target };
  }
}

export const topicsBenchmarks: Benchmark[] = [
  { name: 'topics-scipy', run: besideScipy },
  { name: 'topics-cypher', run: besideCypher },
];
