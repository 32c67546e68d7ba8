// Rebuilds the files in models/: npx tsx training/main.ts FOLDER [stance] [sentiment] [entities]

import { writeFileSync } from 'node:fs';
import {
  saveEntityModel,
  saveSentimentModel,
  saveStanceModel,
  trainEntities,
  trainSentiment,
  trainStance,
} from '../src/analyses/text/index.ts';
import { shippedModelPath } from '../src/analyses/text/model-file.ts';
import { TASKS, type Task } from '../src/analyses/text/schemas.ts';
import { SwaygraphError } from '../src/model/errors.ts';
import { packageFile } from '../src/runtime/package-files.ts';
import { buildLexicon } from './lexicon.ts';
import { licenceNotices } from './notices.ts';
import { entityExamples, sentimentExamples, stanceExamples } from './sets.ts';
import { buildValences } from './valences.ts';

const ENGLISH = { lang: 'en' };

/** Each saves its model and says how it went. */
const BUILDERS: Record<Task, (folder: string, path: string) => string> = {
  stance(folder, path) {
    const { model, scores } = trainStance(stanceExamples(folder), ENGLISH);
    saveStanceModel(model, path);
    return `cross-validated macro-F1 ${scores.macroF1.toFixed(3)}. ${model.trust}`;
  },
  sentiment(folder, path) {
    const { model, scores } = trainSentiment(
      sentimentExamples(folder),
      { ...ENGLISH, folds: 2 },
      buildValences(),
    );
    saveSentimentModel(model, path);
    return `cross-validated macro recall ${scores.macroRecall.toFixed(3)} on ${scores.examples} posts`;
  },
  entities(folder, path) {
    const examples = entityExamples(folder);
    const texts = [
      ...[...examples, ...sentimentExamples(folder)].map(({ text }) => text),
      ...stanceExamples(folder).map(({ reply }) => reply),
    ];
    const lexicon = buildLexicon(texts);
    const { model, scores } = trainEntities(examples, ENGLISH, lexicon);
    saveEntityModel(model, path);
    return `held-out F1 ${scores.f1.toFixed(3)}, from ${examples.length} texts and a lexicon of ${lexicon.phrases.size} words and phrases`;
  },
};

function rebuild([folder, ...names]: string[]): void {
  const tasks = TASKS.filter((task) => names.length === 0 || names.includes(task));
  if (!folder || tasks.length < names.length) {
    throw new SwaygraphError('usage', `Usage: npx tsx training/main.ts FOLDER [${TASKS.join('] [')}]`);
  }
  writeFileSync(packageFile('models/NOTICES.txt'), licenceNotices());
  for (const task of tasks) console.log(`${task}: ${BUILDERS[task](folder, shippedModelPath(task))}`);
}

try {
  rebuild(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof SwaygraphError)) throw error;
  console.error(error.message);
  process.exitCode = error.kind === 'usage' ? 2 : 1;
}
