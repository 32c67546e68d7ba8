import { z } from 'zod';
import type { Report } from '../analyses/report.ts';
import { storedLabel } from '../analyses/text/stored-label.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { stringAt } from '../corpus/strings.ts';
import { SwaygraphError } from '../model/errors.ts';
import { LABELS } from '../model/labels.ts';
import { parseOptions } from '../model/options.ts';
import { LABEL_TASKS, type LabelTask } from '../model/records.ts';
import { optionHint } from '../model/wording.ts';
import { type Asking, announce, askAll } from './ask-all.ts';
import { chooseLabeller } from './choose.ts';
import { LabelWriter, type StoreLabels } from './label-writer.ts';
import type { LabelContext } from './labeller.ts';
import { type LabelOptions, labelOptions } from './schemas.ts';
import { type Subject, subjectsOf } from './subjects.ts';

/** A row for each label, with how often this run gave it. The counts are of posts or, for a stance, of answers. */
export interface LabelReport extends Report<{ label: string; count: number }, LabelOptions> {
  labelled: number;
  /** Labelled by this model in an earlier run. */
  kept: number;
  leftOut: number;
  removed: number;
  /** Still to do, after a dry run or an interruption. */
  remaining: number;
}

const NOTHING = { results: [], labelled: 0, kept: 0, leftOut: 0, removed: 0, remaining: 0, warnings: [] };

/** Labels with a heavier model, and stores as it goes. Another run does only what is left. */
export async function labelPosts(
  corpus: Corpus,
  store: StoreLabels,
  task: LabelTask,
  input: z.input<typeof labelOptions>,
  context: LabelContext = {},
): Promise<LabelReport> {
  parseOptions(z.object({ task: z.enum(LABEL_TASKS) }), { task });
  const options = parseOptions(labelOptions, input);
  const writer = new LabelWriter(corpus, task, store);
  if (options.clear) return clearLabels(corpus, writer, task, options);

  const labeller = chooseLabeller(task, options, context);
  const { model } = labeller;
  const textOf = (post: number) => stringAt(corpus.posts.texts, post);
  const subjects = subjectsOf(corpus, task, options).filter(({ isGiven }) => !isGiven);
  const readable = subjects.filter((subject) => postsOf(subject).every((post) => textOf(post).trim() !== ''));
  const items = readable.filter(
    ({ post, target }) => storedLabel(corpus, task, post, target)?.model !== model,
  );
  const planned = {
    ...NOTHING,
    kept: readable.length - items.length,
    remaining: items.length,
    options,
    warnings: scopeWarnings(task, subjects.length, readable.length),
  };
  announce(labeller, new Set(items.flatMap(postsOf)).size, items.length, context);
  if (options.dryRun) return planned;

  const counts = new Map<string, number>();
  const asking: Asking<Subject> = {
    items,
    questionOf: ({ post, target }) => ({
      text: textOf(post),
      parent: target === undefined ? undefined : textOf(target),
      lang: corpus.languages[corpus.posts.lang[post]],
    }),
    onLabel(subject, outcome) {
      counts.set(outcome.label, (counts.get(outcome.label) ?? 0) + 1);
      return writer.add(subject, { ...outcome, model });
    },
  };
  const { labelled, leftOut, warnings } = await askAll(labeller, asking, context).finally(() =>
    writer.flush(),
  );
  return {
    ...planned,
    results: LABELS[task].map((label) => ({ label, count: counts.get(label) ?? 0 })),
    labelled,
    leftOut,
    remaining: items.length - labelled - leftOut,
    warnings: [...planned.warnings, ...warnings],
  };
}

async function clearLabels(
  corpus: Corpus,
  writer: LabelWriter,
  task: LabelTask,
  options: LabelOptions,
): Promise<LabelReport> {
  if (options.by || options.model) {
    throw new SwaygraphError(
      'usage',
      `${optionHint('clear')} removes the labels of every model, and so takes none.`,
    );
  }
  const labelled = subjectsOf(corpus, task, options).flatMap((subject) => {
    const stored = storedLabel(corpus, task, subject.post, subject.target);
    return stored ? { subject, model: stored.model } : [];
  });
  if (options.dryRun) return { ...NOTHING, remaining: labelled.length, options };
  for (const { subject, model } of labelled) await writer.add(subject, { label: null, model });
  await writer.flush();
  return { ...NOTHING, removed: labelled.length, options };
}

function postsOf({ post, target }: Subject): number[] {
  return target === undefined ? [post] : [post, target];
}

function scopeWarnings(task: LabelTask, subjects: number, readable: number): string[] {
  const isStance = task === 'stance';
  if (subjects === 0)
    return [`There is no ${isStance ? 'answer without a given stance' : 'post'} to label here.`];
  if (readable === subjects) return [];
  const what = isStance
    ? 'answers lack their own text or that of the post they answer'
    : 'posts have no text';
  return [`${subjects - readable} of ${subjects} ${what}, and get no label.`];
}
