import { quote } from '../model/errors.ts';
import type { LabelContext, Labeller, Outcome, Question } from './labeller.ts';

export interface Asking<Item> {
  items: Item[];
  questionOf(item: Item): Question;
  /** Outcomes come in any order. */
  onLabel(item: Item, outcome: Extract<Outcome, { label: string }>): unknown;
}

export interface Tally {
  labelled: number;
  leftOut: number;
  /** One for each reason to leave something out. */
  warnings: string[];
}

/** Asks about every item, or until the signal aborts. A failure waits for the questions that are under way. */
export async function askAll<Item>(
  labeller: Labeller,
  { items, questionOf, onLabel }: Asking<Item>,
  { signal, onProgress }: LabelContext,
): Promise<Tally> {
  const reasons = new Map<string, { count: number; example: string }>();
  const failures: unknown[] = [];
  let [next, labelled, leftOut] = [0, 0, 0];

  async function work(): Promise<void> {
    while (next < items.length && failures.length === 0 && !signal?.aborted) {
      const item = items[next++];
      const outcome = await labeller.label(questionOf(item));
      if (outcome.label === null) {
        const { count, example } = reasons.get(outcome.reason) ?? { count: 0, example: outcome.example };
        reasons.set(outcome.reason, { count: count + 1, example });
        leftOut++;
      } else {
        labelled++;
        await onLabel(item, outcome);
      }
      const done = labelled + leftOut;
      onProgress?.(`Labelling: ${done} of ${items.length}`, done / items.length);
    }
  }

  await Promise.all(
    Array.from({ length: labeller.concurrency }, () => work().catch((error) => failures.push(error))),
  );
  const failure = failures.find((error) => !signal?.aborted || (error as Error).name !== 'AbortError');
  if (failure) throw failure;
  const warnings = [...reasons].map(
    ([reason, { count, example }]) =>
      `${count} of ${items.length} were left out, as ${reason}. The first: ${quote(example)}`,
  );
  return { labelled, leftOut, warnings };
}

/** Says where posts go before the first leaves. */
export function announce(
  { destination, model }: Labeller,
  posts: number,
  requests: number,
  { onNotice }: LabelContext,
): void {
  if (!destination || requests === 0) return;
  const [many, times] = [posts, requests].map((count) => count.toLocaleString('en'));
  onNotice?.(`The text of ${many} posts will be sent to ${destination}, in ${times} requests for ${model}.`);
}
