import type { RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import { parseOptions } from '../../model/options.ts';
import { reportPage, type TopicReport } from './page.ts';
import { provenanceOf } from './provenance.ts';
import { reportOptions, type TopicReportOptions } from './schemas.ts';

/** `output` is the file that its command names. */
export async function reportOn(
  dataset: Dataset,
  options: TopicReportOptions,
  { output, ...context }: RunContext & { output?: string } = {},
): Promise<TopicReport> {
  const settings = parseOptions(reportOptions, options);
  const [{ corpus }, provenance] = await Promise.all([dataset.current(), provenanceOf(dataset)]);
  return reportPage(corpus, { settings, provenance: { ...provenance, output } }, context);
}
