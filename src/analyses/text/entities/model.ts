import { z } from 'zod';
import type { Entity } from '../../../model/labels.ts';
import { layerCodec, transitionsCodec, vocabularyCodec } from '../learning/codecs.ts';
import { allowedTransitions, bestTags, type Chain, type Sequence, tagScores } from '../learning/crf.ts';
import type { Vocabulary } from '../learning/features.ts';
import { modelLoader, writeModel } from '../model-file.ts';
import type { Token } from '../tokens.ts';
import { entityFeatures } from './features.ts';
import { type Lexicon, lexiconCodec } from './lexicon.ts';
import { entitiesOf, mayFollow, mayTag, TAG_COUNT } from './tags.ts';

export interface EntityModel {
  /** The languages that it was trained on, as ISO 639 codes. */
  languages: string[];
  lexicon: Lexicon;
  vocabulary: Vocabulary;
  chain: Chain;
}

const codec = z
  .object({
    languages: z.array(z.string()).min(1),
    lexicon: lexiconCodec,
    vocabulary: vocabularyCodec,
    chain: z.object({ emissions: layerCodec, transitions: transitionsCodec }),
  })
  .refine(
    ({ vocabulary, chain: { emissions, transitions } }) =>
      emissions.weights.length === vocabulary.size * TAG_COUNT &&
      emissions.biases.length === TAG_COUNT &&
      transitions.length === TAG_COUNT ** 2,
  );

/** The model in a file, or the English one that ships. */
export const loadEntityModel: (path?: string) => EntityModel = modelLoader('entities', codec);

export function saveEntityModel(model: EntityModel, path: string): void {
  writeModel(path, 'entities', codec, model);
}

export function sequenceOf(features: number[][], vocabulary: Vocabulary): Sequence {
  return features.map((ids) => {
    const rows: number[] = [];
    for (const id of ids) {
      const row = vocabulary.get(id);
      if (row !== undefined) rows.push(row);
    }
    return rows;
  });
}

export function findEntities({ lexicon, vocabulary, chain }: EntityModel, tokens: Token[]): Entity[] {
  const scores = tagScores(chain.emissions, sequenceOf(entityFeatures(tokens, lexicon), vocabulary));
  for (let at = 0; at < tokens.length; at++) {
    for (let tag = 1; tag < TAG_COUNT; tag++)
      if (!mayTag(tokens, at, tag)) scores[at * TAG_COUNT + tag] = -Infinity;
  }
  return entitiesOf(tokens, bestTags(scores, allowedTransitions(chain, mayFollow)));
}
