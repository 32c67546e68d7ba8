// Rebuilds the encoder's heads in models/: npx tsx training/encoder.ts FOLDER [stance] [sentiment]
import { writeFileSync } from 'node:fs';
import { scoresOf } from '../src/analyses/text/learning/classifier.ts';
import { sentimentFeatures } from '../src/analyses/text/sentiment/features.ts';
import { trainSentiment } from '../src/analyses/text/sentiment/train.ts';
import { fitStance } from '../src/analyses/text/stance/train.ts';
import { tokenise } from '../src/analyses/text/tokens.ts';
import { DIMENSIONS } from '../src/labelling/encoder/e5.ts';
import { headPath, pairInputs } from '../src/labelling/encoder/head.ts';
import { SENTIMENTS } from '../src/model/labels.ts';
import { LABEL_TASKS, STANCES } from '../src/model/records.ts';
import { type HeadExample, trainHead } from './head.ts';
import { rebuild } from './rebuild.ts';
import { sentimentExamples, stanceExamples } from './sets.ts';
import { SENTIMENT_HEAD, STANCE_HEAD, STANCE_SETTINGS } from './settings.ts';
import { cachedEncoder } from './vectors.ts';

async function stance(folder: string) {
  const encode = await cachedEncoder();
  const pairs = stanceExamples(folder);
  const { heldOut } = fitStance(pairs, STANCE_SETTINGS);
  const examples: HeadExample[] = [];
  for (const [at, { parent, reply, stance, group, source }] of pairs.entries()) {
    const inputs = pairInputs(await encode(reply), await encode(parent));
    examples.push({ inputs, smallScores: heldOut[at], label: STANCES.indexOf(stance), group, source });
  }
  const { scales, ...recipe } = STANCE_HEAD;
  return trainHead(examples, {
    ...recipe,
    labels: STANCES,
    scaleOf: (input) => scales[Math.floor(input / DIMENSIONS)],
  });
}

/** A third of the posts is plenty for 384 inputs, and the rest make the small model that it is scored with. */
async function sentiment(folder: string) {
  const encode = await cachedEncoder();
  const posts = sentimentExamples(folder);
  const isForHead = (at: number) => at % 3 === 0;
  const { model } = trainSentiment(
    posts.filter((_, at) => !isForHead(at)),
    { lang: 'en', folds: 2 },
  );
  const examples: HeadExample[] = [];
  for (const { text, sentiment } of posts.filter((_, at) => isForHead(at))) {
    const smallScores = scoresOf(model.classifier, sentimentFeatures(tokenise(text), model));
    examples.push({ inputs: await encode(text), smallScores, label: SENTIMENTS.indexOf(sentiment) });
  }
  return trainHead(examples, { ...SENTIMENT_HEAD, labels: SENTIMENTS, scaleOf: () => 1 });
}

await rebuild('encoder', LABEL_TASKS, async (task, folder) => {
  const { head, scores } = await { stance, sentiment }[task](folder);
  writeFileSync(headPath(task), JSON.stringify(head));
  return `cross-validated macro-F1 ${scores.macroF1.toFixed(3)}, macro recall ${scores.macroRecall.toFixed(3)}`;
});
