import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { posts, themes } from '../src/analyses/query/index.ts';
import { findString, stringAt } from '../src/corpus/strings.ts';
import { searchableText } from '../src/model/query/words.ts';
import { type Bench, type Benchmark, timed } from './harness.ts';
import { labelledConferences } from './labelled-conferences.ts';
import { runPeer } from './peers.ts';

const PHRASE = 'loft hatch';
/** As many as the conferences have labels. */
const THEMES = 7;

async function* phrase(bench: Bench) {
  const file = await bench.generated();
  const load = await timed(1, () => bench.corpus(file));
  let asked = 0;
  // Spelt differently each time, so that no mask comes from the cache.
  const ask = () => posts(load.value, { match: `"${PHRASE}"${' '.repeat(asked++)}` }).total;
  const first = await timed(1, ask);
  const work = `the first query, index included, over the load (${first.seconds.toFixed(2)} s and ${load.seconds.toFixed(1)} s)`;
  yield { work, value: first.seconds / load.seconds, unit: '×', atMost: 0.5 };

  const ours = await timed(51, ask);
  const peer = await runPeer<{ seconds: number; total: number }>('phrase', file, PHRASE);
  assert.ok(peer.total > 0);
  assert.equal(ours.value, peer.total);
  yield {
    work: 'a phrase query, warm',
    ours: ours.seconds,
    peer: { name: 'DuckDB', seconds: peer.seconds },
    target: 5,
  };
}

/** Both sides start from texts in memory, so the word index is part of the time. */
async function* besideLda(bench: Bench) {
  const { corpus, labels } = await labelledConferences(bench.data('conferences'));
  const ours = await timed(1, () => themes(corpus, { count: THEMES, assignments: true }).assignments ?? []);
  const rows = ours.value.flatMap(({ id, platform, theme }) => {
    const key = `${platform}:${id}`;
    const text = searchableText(stringAt(corpus.posts.texts, findString(corpus.posts.keys, key)));
    return labels.has(key) ? [[text, labels.get(key), theme]] : [];
  });
  const file = bench.scratch('labelled-conferences.json');
  writeFileSync(file, JSON.stringify(rows));
  const peer = await runPeer<Record<'seconds' | 'ours' | 'theirs', number>>('lda', file, THEMES);
  yield {
    work: '`themes` on the conferences',
    ours: ours.seconds,
    peer: { name: 'scikit-learn’s LDA', seconds: peer.seconds },
    target: 10,
    note: `adjusted mutual information ${peer.ours.toFixed(2)} against ${peer.theirs.toFixed(2)}`,
  };
}

export const wordsBenchmarks: Benchmark[] = [
  { name: 'phrase', run: phrase },
  { name: 'themes', run: besideLda },
];
