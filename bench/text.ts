import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { findEntities } from '../src/analyses/text/entities/tagger.ts';
import { loadEntityModel } from '../src/analyses/text/index.ts';
import { tokenise } from '../src/analyses/text/tokens.ts';
import type { Entity, EntityExample } from '../src/model/labels.ts';
import { readEntityExamples, readSentimentExamples } from '../src/sources/labelled/index.ts';
import { type Benchmark, timed } from './harness.ts';
import { runPeer } from './peers.ts';

function f1Of(examples: EntityExample[], found: Entity[][]): number {
  const keys = (entities: Entity[], at: number) =>
    entities
      .filter(({ start }) => examples[at].text[start] !== '@')
      .map(({ start, end, type }) => `${at} ${start} ${end} ${type}`);
  const actual = new Set(examples.flatMap(({ entities }, at) => keys(entities, at)));
  const predicted = found.slice(0, examples.length).flatMap(keys);
  return (2 * predicted.filter((key) => actual.has(key)).length) / (actual.size + predicted.length);
}

export const textBenchmarks: Benchmark[] = [
  {
    name: 'entities',
    async *run(bench) {
      // The labelled posts come first; the rest make the run long enough for spaCy's second process to pay.
      const { examples } = readEntityExamples(bench.data('entities/tweebank-dev.conll.gz'));
      const more = readSentimentExamples(bench.data('sentiment/test.jsonl.gz')).examples;
      const texts = [...examples, ...more].map(({ text }) => text);
      const path = bench.scratch('texts.json');
      writeFileSync(path, JSON.stringify(texts));

      const ours = await timed(3, () => {
        // A copy of the model remembers no word from the run before.
        const model = { ...loadEntityModel() };
        return texts.map((text) => findEntities(model, tokenise(text)));
      });
      const peer = await runPeer<{ seconds: number; entities: Entity[][] }>('entities', path);
      const f1 = f1Of(examples, ours.value);
      const peerF1 = f1Of(examples, peer.entities);
      // Two models cannot agree, so ours must be at least as often right.
      assert(peerF1 > 0 && f1 >= peerF1, `F1 is ${f1}, and spaCy's ${peerF1}`);
      yield {
        work: `entities of ${texts.length.toLocaleString('en')} posts`,
        ours: ours.seconds,
        peer: { name: 'spaCy', seconds: peer.seconds },
        target: 10,
        note: `F1 ${f1.toFixed(2)} against ${peerF1.toFixed(2)}`,
      };
    },
  },
];
