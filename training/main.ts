// Rebuilds the small models in models/: npx tsx training/main.ts FOLDER [stance] [sentiment] [entities]

import { writeFileSync } from 'node:fs';
import {
  saveEntityModel,
  saveSentimentModel,
  saveStanceModel,
  trainEntities,
  trainSentiment,
} from '../src/analyses/text/index.ts';
import { shippedModelPath } from '../src/analyses/text/model-file.ts';
import { TASKS, type Task } from '../src/analyses/text/schemas.ts';
import { fitStance } from '../src/analyses/text/stance/train.ts';
import { packageFile } from '../src/runtime/package-files.ts';
import { buildLexicon } from './lexicon.ts';
import { licenceNotices } from './notices.ts';
import { rebuild } from './rebuild.ts';
import { entityExamples, newsReplies, sentimentExamples, stanceExamples } from './sets.ts';
import { STANCE_SETTINGS } from './settings.ts';
import { buildValences } from './valences.ts';

const ENGLISH = { lang: 'en' };

/** Each saves its model and says how it went. */
const BUILDERS: Record<Task, (folder: string, path: string) => string> = {
  stance(folder, path) {
    const { model, scores } = fitStance(stanceExamples(folder), STANCE_SETTINGS);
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
      ...newsReplies(folder).map(({ reply }) => reply),
    ];
    const lexicon = buildLexicon(texts);
    const { model, scores } = trainEntities(examples, ENGLISH, lexicon);
    saveEntityModel(model, path);
    return `held-out F1 ${scores.f1.toFixed(3)}, from ${examples.length} texts and a lexicon of ${lexicon.phrases.size} words and phrases`;
  },
};

await rebuild('main', TASKS, (task, folder) => {
  writeFileSync(packageFile('models/NOTICES.txt'), licenceNotices());
  return BUILDERS[task](folder, shippedModelPath(task));
});
