import type { z } from 'zod';
import type { StanceExample } from '../../../model/labels.ts';
import { parseOptions } from '../../../model/options.ts';
import { STANCES } from '../../../model/records.ts';
import { type Example, type Training, trainClassifier } from '../learning/classifier.ts';
import type { ClassScores } from '../learning/scores.ts';
import { trainClassifierOptions } from '../schemas.ts';
import { checkEnough, languagesOf } from '../training.ts';
import { stanceFeatures } from './features.ts';
import { openingTokens, type StanceModel } from './model.ts';

const RECIPE = { labels: STANCES, cost: 0.05, balance: 0.7, minCount: 2, emphasis: false };

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function trustOf({ labels: [attack, support], examples }: ClassScores): string {
  return (
    `In cross-validation on ${examples} replies, ${percent(attack.precision)} of predicted attacks and ` +
    `${percent(support.precision)} of predicted supports were right, and ${percent(attack.recall)} of ` +
    'true attacks were found.'
  );
}

/** A model of all the examples, and its cross-validated scores. */
export function trainStance(
  examples: StanceExample[],
  input: z.input<typeof trainClassifierOptions> = {},
): { model: StanceModel; scores: ClassScores } {
  const { model, scores } = fitStance(examples, parseOptions(trainClassifierOptions, input));
  return { model, scores };
}

export function fitStance(
  examples: (StanceExample & Pick<Example, 'source'>)[],
  { lang, ...settings }: z.output<typeof trainClassifierOptions>,
): Training & { model: StanceModel } {
  checkEnough(examples);
  const replies = examples.map((example) => ({ ...example, tokens: openingTokens(example.reply) }));
  const training = trainClassifier(
    replies.map(({ parent, tokens, stance, group, source }) => ({
      features: stanceFeatures(openingTokens(parent), tokens),
      label: STANCES.indexOf(stance),
      group,
      source,
    })),
    { ...RECIPE, ...settings },
  );
  const { classifier, scores } = training;
  return {
    ...training,
    model: { languages: languagesOf(replies, lang), trust: trustOf(scores), classifier },
  };
}
