// The public sets that the shipped models learn from; docs/models.md credits them.
import { join } from 'node:path';
import {
  readEntityExamples,
  readSentimentExamples,
  readStanceExamples,
} from '../src/sources/labelled/index.ts';

const ENTITY_SETS = ['btc', 'wnut17'].flatMap((set) => [`${set}-train`, `${set}-dev`, `${set}-test`]);

function stanceSet(folder: string, set: string) {
  return readStanceExamples(join(folder, 'stance', `${set}.jsonl.gz`)).examples;
}

export function stanceExamples(folder: string) {
  const sources = { news: newsReplies(folder), chat: stanceSet(folder, 'toxichat') };
  return Object.entries(sources).flatMap(([source, set]) => set.map((example) => ({ ...example, source })));
}

export function newsReplies(folder: string) {
  const all = ['rumoureval-train', 'pheme-en'].flatMap((set) => stanceSet(folder, set));
  // The two share their Twitter threads. PHEME's label, which is towards the parent, comes last and wins.
  return [...new Map(all.map((example) => [`${example.parent}\n${example.reply}`, example])).values()];
}

export function sentimentExamples(folder: string) {
  return ['train', 'val'].flatMap(
    (set) => readSentimentExamples(join(folder, 'sentiment', `${set}.jsonl.gz`)).examples,
  );
}

export function entityExamples(folder: string) {
  return ENTITY_SETS.flatMap(
    (set) => readEntityExamples(join(folder, 'entities', `${set}.conll.gz`)).examples,
  );
}
