// What a model made of a post, kept with the post as JSON text.
import type { LabelFact } from './facts.ts';
import { compareKeys } from './keys.ts';

export type StoredLabel = Pick<LabelFact, 'task' | 'target' | 'model' | 'confidence'> & { label: string };

export function parseLabels(text: string | undefined): StoredLabel[] {
  return text ? JSON.parse(text) : [];
}

/** A label replaces the earlier one of its task and target. */
export function withLabel(text: string | undefined, fact: LabelFact): string | undefined {
  const { task, target, label, model, confidence } = fact;
  const labels = parseLabels(text).filter((known) => known.task !== task || known.target !== target);
  if (label !== null) labels.push({ task, target, label, model, confidence });
  labels.sort((a, b) => compareKeys(`${a.task} ${a.target}`, `${b.task} ${b.target}`));
  return labels.length > 0 ? JSON.stringify(labels) : undefined;
}
