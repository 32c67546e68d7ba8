import { LRUCache } from 'lru-cache';
import { languageOf } from '../../analyses/text/language.ts';
import { scoresOf } from '../../analyses/text/learning/classifier.ts';
import { sentimentFeatures } from '../../analyses/text/sentiment/features.ts';
import { loadSentimentModel } from '../../analyses/text/sentiment/model.ts';
import { stanceFeatures } from '../../analyses/text/stance/features.ts';
import { loadStanceModel, openingTokens } from '../../analyses/text/stance/model.ts';
import type { Token } from '../../analyses/text/tokens.ts';
import { LABELS } from '../../model/labels.ts';
import type { LabelTask } from '../../model/records.ts';
import type { LabelContext, Labeller } from '../labeller.ts';
import { type Encode, openEncoder } from './e5.ts';
import { applyHead, loadHead, pairInputs } from './head.ts';

const LANGUAGES = ['en'];
/** Threads come one after another, so a post that is answered was seen lately. */
const CACHED_VECTORS = 10_000;

export function encoderLabeller(task: LabelTask, { onNotice }: LabelContext): Labeller {
  const head = loadHead(task);
  const vectors = new LRUCache<string, Float32Array>({ max: CACHED_VECTORS });
  let opened: Promise<Encode> | undefined;

  async function vectorOf(text: string): Promise<Float32Array> {
    opened ??= openEncoder({ onNotice });
    const vector = vectors.get(text) ?? (await (await opened)(text));
    vectors.set(text, vector);
    return vector;
  }

  function smallScores(tokens: Token[], parent: string): number[] {
    if (task === 'stance')
      return scoresOf(loadStanceModel().classifier, stanceFeatures(openingTokens(parent), tokens));
    const model = loadSentimentModel();
    return scoresOf(model.classifier, sentimentFeatures(tokens, model));
  }

  return {
    model: 'e5-small-v2',
    concurrency: 1,
    async label({ text, parent = '', lang }) {
      const tokens = openingTokens(text);
      const language = languageOf(tokens, lang, LANGUAGES);
      if (!LANGUAGES.includes(language)) {
        return {
          label: null,
          reason: 'the encoder knows only English, and not the language',
          example: language,
        };
      }
      const vector = await vectorOf(text);
      const inputs = task === 'stance' ? pairInputs(vector, await vectorOf(parent)) : vector;
      const { label, confidence } = applyHead(head, inputs, smallScores(tokens, parent));
      return { label: LABELS[task][label], confidence: Number(confidence.toPrecision(3)) };
    },
  };
}
