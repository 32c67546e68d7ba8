import { z } from 'zod';
import { ENTITY_TYPES, SENTIMENTS } from '../../model/labels.ts';
import { filterShape, seedOption } from '../../model/options.ts';

export const TASKS = ['stance', 'sentiment', 'entities'] as const;
export type Task = (typeof TASKS)[number];

export const languageOption = filterShape.lang.describe('The language, such as en; detected when absent');

export const trainEntitiesOptions = z.strictObject({ lang: languageOption, seed: seedOption });

export const trainClassifierOptions = trainEntitiesOptions.extend({
  learner: z.enum(['svm', 'mlp']).default('svm').describe('A linear SVM or a multilayer perceptron'),
  folds: z.int().min(2).max(20).default(5).describe('Parts for cross-validation'),
});

export const annotateOptions = z.strictObject({ lang: languageOption });

export const annotationRow = z.object({
  text: z.string(),
  lang: z.string().describe('As stated, or else as detected'),
  sentiment: z.enum(SENTIMENTS).nullable().describe('Null when the model does not know the language'),
  entities: z
    .array(z.object({ start: z.int(), end: z.int(), type: z.enum(ENTITY_TYPES) }))
    .describe('Offsets are in UTF-16 units'),
});
