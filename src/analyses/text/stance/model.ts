import { z } from 'zod';
import { STANCES, type Stance } from '../../../model/records.ts';
import { languageOf } from '../language.ts';
import { type Classifier, classify } from '../learning/classifier.ts';
import { classifierCodec } from '../learning/codecs.ts';
import { modelLoader, writeModel } from '../model-file.ts';
import { type Token, tokenise } from '../tokens.ts';
import { stanceFeatures } from './features.ts';

export interface StanceModel {
  /** The languages that it was trained on, as ISO 639 codes. */
  languages: string[];
  /** A sentence, from its measured scores, on how far to trust it. */
  trust: string;
  classifier: Classifier;
}

export interface StancePair {
  parent: string;
  reply: string;
  /** The reply's language, which is detected when absent. */
  lang?: string;
}

export interface StancePrediction {
  stance: Stance;
  /** The chance that the stance is right, on posts like those that the model learnt from. */
  confidence: number;
  lang: string;
  /** False when the model does not know `lang`; the stance is then `none` and the confidence 0. */
  knownLanguage: boolean;
}

/** A stance shows early, and the cap bounds the work on a very long post. */
const MAX_CHARACTERS = 2000;

const codec = z.object({
  languages: z.array(z.string()).min(1),
  trust: z.string(),
  classifier: classifierCodec(STANCES.length),
});

/** The model in a file, or the English one that ships. */
export const loadStanceModel: (path?: string) => StanceModel = modelLoader('stance', codec);

export function saveStanceModel(model: StanceModel, path: string): void {
  writeModel(path, 'stance', codec, model);
}

export function openingTokens(text: string): Token[] {
  return tokenise(text.slice(0, MAX_CHARACTERS));
}

/** How a reply stands towards the post that it answers. */
export function classifyStance(model: StanceModel, pair: StancePair): StancePrediction {
  const reply = openingTokens(pair.reply);
  const lang = languageOf(reply, pair.lang, model.languages);
  if (!model.languages.includes(lang)) return { stance: 'none', confidence: 0, lang, knownLanguage: false };
  const { label, confidence } = classify(model.classifier, stanceFeatures(openingTokens(pair.parent), reply));
  return { stance: STANCES[label], confidence, lang, knownLanguage: true };
}
