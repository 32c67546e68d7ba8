import { z } from 'zod';
import { SENTIMENTS, type Sentiment } from '../../../model/labels.ts';
import { type Classifier, classify } from '../learning/classifier.ts';
import { classifierCodec } from '../learning/codecs.ts';
import { modelLoader, writeModel } from '../model-file.ts';
import type { Token } from '../tokens.ts';
import { sentimentFeatures, type Valences } from './features.ts';

export interface SentimentModel {
  /** The languages that it was trained on, as ISO 639 codes. */
  languages: string[];
  valences: Valences;
  classifier: Classifier;
}

const codec = z.object({
  languages: z.array(z.string()).min(1),
  valences: z.codec(z.array(z.tuple([z.string(), z.number()])), z.custom<Valences>(), {
    decode: (entries) => new Map(entries),
    encode: (valences) => [...valences],
  }),
  classifier: classifierCodec(SENTIMENTS.length),
});

/** The model in a file, or the English one that ships. */
export const loadSentimentModel: (path?: string) => SentimentModel = modelLoader('sentiment', codec);

export function saveSentimentModel(model: SentimentModel, path: string): void {
  writeModel(path, 'sentiment', codec, model);
}

export function sentimentOf(model: SentimentModel, tokens: Token[]): Sentiment {
  return SENTIMENTS[classify(model.classifier, sentimentFeatures(tokens, model)).label];
}
