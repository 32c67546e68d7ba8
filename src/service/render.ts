import type { RunContext } from '../analyses/report.ts';
import type { AnyReport } from '../catalogue/analysis.ts';
import { catalogue } from '../catalogue/index.ts';
import { runAnalysis } from '../catalogue/run.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { rethrowReworded, reword } from '../model/wording.ts';
import { reportToCsv } from '../output/csv.ts';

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
  if (format === 'csv') return reportToCsv(report);
  return JSON.stringify({ ...report, warnings: [...warnings, ...report.warnings].map(forHttp) });
}

/** A lane's job. It also writes the body, since a long answer takes as long to write as to find. */
export async function answerQuestion(
  corpus: Corpus,
  question: Question,
  context: RunContext,
): Promise<string> {
  const report = await runAnalysis(corpus, question.name, question.options, context).catch(
    rethrowReworded(forHttp),
  );
  return render(report, question);
}

/** Options are already spelt as in a query string. An analysis becomes the request for it. */
export function forHttp(message: string): string {
  return reword(message, {
    analysis(name, options) {
      const { routes = [], subject = '' } = catalogue.find((entry) => entry.name === name) ?? {};
      const slot = `{${subject}}`;
      const route = routes.find((path) => path.includes(slot) === subject in options) ?? routes[0];
      if (route === undefined) return undefined;
      const query = Object.entries(options)
        .filter(([option]) => !route.includes(`{${option}}`))
        .map(([option, value]) => `${option}=${encodeURIComponent(value)}`);
      const path = route.replace(slot, () => encodeURIComponent(options[subject]));
      return `GET /v1${path}${query.length > 0 ? '?' : ''}${query.join('&')}`;
    },
  });
}
