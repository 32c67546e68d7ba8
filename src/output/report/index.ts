import type { RunContext } from '../../analyses/report.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { historyOf } from '../../corpus/history.ts';
import { parseOptions } from '../../model/options.ts';
import { reportPage, type TopicReport } from './page.ts';
import { reportOptions, type TopicReportOptions } from './schemas.ts';

export type { TopicReport, TopicReportOptions };

/** A topic's report. A corpus does not know its sources; `Graph.report` also lists a study's imports and gaps. */
export function topicReport(corpus: Corpus, options: TopicReportOptions, context?: RunContext): TopicReport {
  const isPseudonymous = historyOf(corpus)?.pseudonymKey !== undefined;
  const provenance = { isPseudonymous, sources: [], outages: [], warnings: [] };
  return reportPage(corpus, { settings: parseOptions(reportOptions, options), provenance }, context);
}
