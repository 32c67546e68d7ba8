// What a model made of a post, kept with the post as JSON text.
import type { LabelFact, PostFact } from './facts.ts';
import { compareKeys } from './keys.ts';
import type { Marks } from './marks.ts';

export type StoredLabel = Pick<LabelFact, 'task' | 'target' | 'model' | 'confidence'> & { label: string };

export function parseLabels(text: string | undefined): StoredLabel[] {
  return text ? JSON.parse(text) : [];
}

export function labelFacts({ key, labels }: PostFact): LabelFact[] {
  return parseLabels(labels).map((label) => ({ type: 'label', post: key, ...label }));
}

/** The key of a deleted post is not kept where it names its author. */
export function standingLabels(text: string | undefined, marks: Marks): string | undefined {
  if (!text || marks.isEmpty) return text;
  return labelsText(
    parseLabels(text).filter(({ target }) => !target || marks.placeholderKey(target) === target),
  );
}

/** A label replaces the earlier one of its task and target. */
export function withLabel(text: string | undefined, fact: LabelFact): string | undefined {
  const { task, target, label, model, confidence } = fact;
  const labels = parseLabels(text).filter((known) => known.task !== task || known.target !== target);
  if (label !== null) labels.push({ task, target, label, model, confidence });
  labels.sort((a, b) => compareKeys(`${a.task} ${a.target}`, `${b.task} ${b.target}`));
  return labelsText(labels);
}

function labelsText(labels: StoredLabel[]): string | undefined {
  return labels.length > 0 ? JSON.stringify(labels) : undefined;
}
