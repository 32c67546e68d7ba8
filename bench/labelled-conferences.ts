// The conference tweets without their hashtags, each labelled by the collection that it came from.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { corpusFromFacts } from '../src/corpus/builder.ts';
import type { Corpus } from '../src/corpus/corpus.ts';
import { type Fact, Presence } from '../src/model/facts.ts';
import { readFiles } from '../src/sources/files/index.ts';

const LABELS = ['tidy', 'user', 'bioc', 'singlecell', 'amca', 'syd'];
const HASHTAG = /[#＃][\p{L}\p{M}\p{N}_]+/gu;

/** `labels` is by post key, for the originals that are rows of a file. */
export async function labelledConferences(
  folder: string,
): Promise<{ corpus: Corpus; labels: Map<string, string> }> {
  const labels = new Map<string, string>();
  async function* withoutHashtags() {
    for (const file of readdirSync(folder).sort()) {
      const label = LABELS.find((name) => file.includes(name)) ?? 'other';
      const strip = (fact: Fact): Fact => {
        if (fact.type !== 'post') return fact;
        if (fact.presence === Presence.full && !fact.repostOf && !labels.has(fact.key))
          labels.set(fact.key, label);
        return { ...fact, text: fact.text?.replace(HASHTAG, ' '), hashtags: [] };
      };
      for await (const facts of readFiles([join(folder, file)], {}).facts) yield facts.map(strip);
    }
  }
  return { corpus: await corpusFromFacts(withoutHashtags()), labels };
}
