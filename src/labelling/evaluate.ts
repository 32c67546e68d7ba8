import { type ClassScores, classScoresOf } from '../analyses/text/learning/scores.ts';
import { SwaygraphError } from '../model/errors.ts';
import { LABELS, type SentimentExample, type StanceExample } from '../model/labels.ts';
import type { LabelTask } from '../model/records.ts';
import { type Asking, announce, askAll } from './ask-all.ts';
import { chooseLabeller } from './choose.ts';
import type { LabelContext } from './labeller.ts';
import type { LabellerOptions } from './schemas.ts';

/** What the model leaves out counts as wrong, so that it gains nothing by dodging the hard ones. */
export async function evaluateLabeller(
  task: LabelTask,
  examples: (StanceExample | SentimentExample)[],
  options: LabellerOptions & { lang?: string },
  context: LabelContext = {},
): Promise<ClassScores & { model: string; leftOut: number; warnings: string[] }> {
  const labeller = chooseLabeller(task, options, context);
  const labels: readonly string[] = LABELS[task];
  const rows = examples.map((example) =>
    'reply' in example
      ? { text: example.reply, parent: example.parent, lang: example.lang, truth: example.stance }
      : { text: example.text, lang: example.lang, truth: example.sentiment },
  );
  const predicted = rows.map(() => -1);
  const asking: Asking<number> = {
    items: [...rows.keys()],
    questionOf: (at) => ({
      text: rows[at].text,
      parent: rows[at].parent,
      lang: options.lang ?? rows[at].lang,
    }),
    onLabel(at, { label }) {
      predicted[at] = labels.indexOf(label);
    },
  };
  announce(
    labeller,
    new Set(rows.flatMap(({ text, parent }) => [text, parent ?? text])).size,
    rows.length,
    context,
  );
  const { labelled, leftOut, warnings } = await askAll(labeller, asking, context);
  if (labelled === 0) throw new SwaygraphError('input', `There is nothing to score. ${warnings.join(' ')}`);
  if (leftOut > 0) warnings.push('What was left out counts as wrong in the scores.');
  const actual = rows.map(({ truth }) => labels.indexOf(truth));
  return { ...classScoresOf(labels, actual, predicted), model: labeller.model, leftOut, warnings };
}
