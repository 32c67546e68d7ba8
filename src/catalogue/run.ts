import type { Filter } from '../analyses/filter.ts';
import type { RunContext } from '../analyses/report.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { AnyReport } from './analysis.ts';
import { analysisNamed } from './index.ts';

/** Runs an analysis for a command or a route. A query that finds nothing, or is not searched as typed, is said to. */
export async function runAnalysis(
  corpus: Corpus,
  name: string,
  options: Filter,
  context: RunContext,
): Promise<AnyReport> {
  const { load, subject } = analysisNamed(name);
  const report = await (await load())(corpus, { ...options }, context);
  if (options.match === undefined && subject !== 'match') return report;
  const { withFilterAdvice } = await import('../analyses/query/no-match.ts');
  return { ...report, warnings: withFilterAdvice(corpus, options, report) };
}
