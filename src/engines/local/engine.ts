import { analysisNamed } from '../../catalogue/index.ts';
import { runAnalysis } from '../../catalogue/run.ts';
import type { Dataset } from '../../dataset/dataset.ts';

/** Runs the analyses' own functions, on the corpus in memory. */
export function localEngine(dataset: Dataset) {
  return {
    async ask<Result>(name: string, options: object, context = {}) {
      // The code loads while the data does.
      const [, { corpus }] = await Promise.all([analysisNamed(name).load(), dataset.current()]);
      return (await runAnalysis(corpus, name, options, context)) as Result;
    },
  };
}
