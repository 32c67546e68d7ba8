import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import type { RunContext } from '../report.ts';

const MODELS_KEPT = 4;

type Train<Settings, Model> = (corpus: Corpus, settings: Settings, context: RunContext) => Promise<Model>;

/** Callers with the same corpus and settings share one training. If it fails or is cancelled, the next starts afresh. */
export function trainedOnce<Settings, Model>(train: Train<Settings, Model>): Train<Settings, Model> {
  const slotOf = derivedWith<Settings, { model?: Promise<Model> }>(MODELS_KEPT, () => ({}));
  return (corpus, settings, context) => {
    const slot = slotOf(corpus, settings);
    const start = () => train(corpus, settings, context);
    slot.model = slot.model?.catch(start) ?? start();
    return slot.model;
  };
}
