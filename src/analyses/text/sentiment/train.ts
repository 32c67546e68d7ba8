import type { z } from 'zod';
import { SENTIMENTS, type SentimentExample } from '../../../model/labels.ts';
import { parseOptions } from '../../../model/options.ts';
import { trainClassifier } from '../learning/classifier.ts';
import type { ClassScores } from '../learning/scores.ts';
import { trainClassifierOptions } from '../schemas.ts';
import { tokenise } from '../tokens.ts';
import { checkEnough, languagesOf } from '../training.ts';
import { sentimentFeatures, type Valences } from './features.ts';
import { loadSentimentModel, type SentimentModel } from './model.ts';

const RECIPE = { labels: SENTIMENTS, cost: 0.05, balance: 1, emphasis: true };

/** Features rarer than one in this many examples add size and nothing else. */
const EXAMPLES_PER_USE = 10_000;

/** A model of all the examples, and its cross-validated scores. */
export function trainSentiment(
  examples: SentimentExample[],
  input: z.input<typeof trainClassifierOptions> = {},
  valences: Valences = loadSentimentModel().valences,
): { model: SentimentModel; scores: ClassScores } {
  const { lang, ...options } = parseOptions(trainClassifierOptions, input);
  checkEnough(examples);
  const texts = examples.map((example) => ({ ...example, tokens: tokenise(example.text) }));
  const knowledge = { languages: languagesOf(texts, lang), valences };
  const { classifier, scores } = trainClassifier(
    texts.map(({ tokens, sentiment, group }) => ({
      features: sentimentFeatures(tokens, knowledge),
      label: SENTIMENTS.indexOf(sentiment),
      group,
    })),
    { ...RECIPE, ...options, minCount: Math.max(2, Math.ceil(examples.length / EXAMPLES_PER_USE)) },
  );
  return { model: { ...knowledge, classifier }, scores };
}
