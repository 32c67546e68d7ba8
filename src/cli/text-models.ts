// Trains and scores the text models on files of labelled examples.
import type { z } from 'zod';
import type { Report } from '../analyses/report.ts';
import * as text from '../analyses/text/index.ts';
import { checkModelTarget } from '../analyses/text/model-file.ts';
import type { Task, trainClassifierOptions } from '../analyses/text/schemas.ts';
import { evaluateLabeller } from '../labelling/evaluate.ts';
import type { LabellerOptions } from '../labelling/schemas.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { LabelTask } from '../model/records.ts';
import { readEntityExamples, readSentimentExamples, readStanceExamples } from '../sources/labelled/index.ts';
import { notice, showProgress } from './terminal.ts';

type Scores = text.ClassScores | text.EntityScores;
type Settings = z.input<typeof trainClassifierOptions>;

/** A row for each label, with the overall scores beside them. */
export type Scored = Report<text.LabelScore, object> &
  (Omit<text.ClassScores, 'labels'> | Omit<text.EntityScores, 'labels'>);

type ScoreReport = Scored & { languages: string[] };

interface Kit<Example, Model> {
  read(path: string): { examples: Example[]; warnings: string[] };
  train(examples: Example[], settings: Settings): { model: Model; scores: Scores };
  evaluate(model: Model, examples: Example[]): Scores & { unknownLanguage: number };
  load(path?: string): Model;
  save(model: Model, path: string): void;
}

function onFiles<Example extends { lang?: string }, Model extends { languages: string[] }>(
  kit: Kit<Example, Model>,
) {
  return {
    train(path: string, options: Settings & { output: string }): ScoreReport {
      const { output, ...settings } = options;
      checkModelTarget(output);
      const { examples, warnings } = kit.read(path);
      const { model, scores } = kit.train(examples, settings);
      kit.save(model, output);
      const { labels, ...overall } = scores;
      return { results: labels, ...overall, languages: model.languages, options, warnings };
    },

    evaluate(path: string, options: { model?: string; lang?: string }): ScoreReport {
      const model = kit.load(options.model);
      const { examples, warnings } = kit.read(path);
      const stated = examples.map((example) => ({ ...example, lang: options.lang ?? example.lang }));
      const { labels, unknownLanguage, ...overall } = kit.evaluate(model, stated);
      const mismatch = `${unknownLanguage} of ${examples.length} examples are not in the model's language (${model.languages.join(', ')})`;
      if (unknownLanguage === examples.length) {
        throw new SwaygraphError(
          'input',
          `${path}: ${mismatch}. \`swaygraph train\` makes a model from them and cross-validates it.`,
        );
      }
      if (unknownLanguage > 0) warnings.push(`${mismatch}; they get no prediction, and stay in the scores.`);
      return { results: labels, ...overall, languages: model.languages, options, warnings };
    },
  };
}

/** Scores a heavier model. */
export async function evaluateBy(
  task: LabelTask,
  path: string,
  options: LabellerOptions & { lang?: string },
): Promise<Scored> {
  const set = task === 'stance' ? readStanceExamples(path) : readSentimentExamples(path);
  const context = { onNotice: notice, onProgress: showProgress };
  const { labels, warnings, ...overall } = await evaluateLabeller(task, set.examples, options, context);
  return { results: labels, ...overall, options, warnings: [...set.warnings, ...warnings] };
}

export const textModels = {
  stance: onFiles({
    read: readStanceExamples,
    train: text.trainStance,
    evaluate: text.evaluateStance,
    load: text.loadStanceModel,
    save: text.saveStanceModel,
  }),
  sentiment: onFiles({
    read: readSentimentExamples,
    train: text.trainSentiment,
    evaluate: text.evaluateSentiment,
    load: text.loadSentimentModel,
    save: text.saveSentimentModel,
  }),
  entities: onFiles({
    read: readEntityExamples,
    train: text.trainEntities,
    evaluate: text.evaluateEntities,
    load: text.loadEntityModel,
    save: text.saveEntityModel,
  }),
} satisfies Record<Task, unknown>;
