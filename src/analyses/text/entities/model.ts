import { z } from 'zod';
import { floatsCodec, layerCodec, vocabularyCodec } from '../learning/codecs.ts';
import type { Chain } from '../learning/crf.ts';
import type { Vocabulary } from '../learning/vocabulary.ts';
import { modelLoader, writeModel } from '../model-file.ts';
import { type Lexicon, lexiconCodec } from './lexicon.ts';
import { TAG_COUNT } from './tags.ts';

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
    chain: z.object({ emissions: layerCodec, transitions: floatsCodec }),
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
