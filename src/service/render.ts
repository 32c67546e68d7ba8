import type { RunContext } from '../analyses/report.ts';
import type { AnyReport } from '../catalogue/analysis.ts';
import { analysisNamed } from '../catalogue/index.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { toCsv } from '../output/csv.ts';

export type BodyFormat = 'json' | 'csv';

export interface Question {
  name: string;
  options: Record<string, unknown>;
  format: BodyFormat;
  /** About the data rather than the analysis. */
  warnings: string[];
}

export function render(
  report: AnyReport,
  { format, warnings }: Pick<Question, 'format' | 'warnings'>,
): string {
  if (format === 'csv') return toCsv(report.results);
  return JSON.stringify({ ...report, warnings: [...warnings, ...report.warnings] });
}

/** A lane's job. It also writes the body, since a long answer takes as long to write as to find. */
export async function answerQuestion(
  corpus: Corpus,
  question: Question,
  context: RunContext,
): Promise<string> {
  const analyse = await analysisNamed(question.name).load();
  return render(await analyse(corpus, question.options, context), question);
}
