import { analysisNamed } from '../../catalogue/index.ts';
import type { Dataset } from '../../dataset/dataset.ts';

/** Runs the analyses' own functions, on the corpus in memory. */
export function localEngine(dataset: Dataset) {
  return {
    async ask<Result>(name: string, options: object, context = {}) {
      const [analyse, { corpus }] = await Promise.all([analysisNamed(name).load(), dataset.current()]);
      return (await analyse(corpus, { ...options }, context)) as Result;
    },
  };
}
