import { z } from 'zod';
import type { Analysis, AnyReport } from '../catalogue/analysis.ts';
import { reportToCsv } from '../output/csv.ts';
import { clearProgress, notice, print, printable, printJson, warn } from './terminal.ts';
import { inFlags } from './wording.ts';

export const outputOptions = z.strictObject({
  format: z.enum(['table', 'json', 'csv']).default('table').describe('How to print the result'),
});
export type OutputFormat = z.output<typeof outputOptions>['format'];

/** Results go to standard output, and warnings to standard error. */
export async function printReport(
  report: AnyReport,
  format: OutputFormat,
  view: Partial<Pick<Analysis, 'table' | 'headline'>> = {},
): Promise<void> {
  clearProgress();
  const warnings = report.warnings.map(inFlags);
  for (const warning of warnings) warn(warning);
  if (format === 'json') return printJson({ ...report, warnings });
  if (format === 'csv') {
    // A file gets the text whole; only a terminal needs protecting from it.
    const csv = reportToCsv(report);
    return void process.stdout.write(process.stdout.isTTY ? printable(csv) : csv);
  }
  const headline = view.headline?.(report) ?? [];
  if (headline.length > 0) print(`${headline.join('\n')}\n`);
  if (report.results.length === 0) return warnings.length > 0 ? undefined : notice('No results.');
  const { formatTable } = await import('./table.ts');
  print(formatTable(view.table?.(report) ?? report.results));
}
