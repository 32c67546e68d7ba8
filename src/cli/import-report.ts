import type { ImportReport } from '../dataset/files.ts';
import { type OutputFormat, printReport } from './output.ts';
import { print, printJson } from './terminal.ts';

/** A line for each file, and the totals. */
export async function printImport(report: ImportReport, format: OutputFormat): Promise<void> {
  if (format === 'json') return printJson(report);
  const { files, ...rest } = report;
  const results = files.map(({ file, format, rows, posts, skipped }) => ({
    file,
    format,
    rows,
    posts,
    skipped,
  }));
  await printReport({ results, options: {}, warnings: [] }, format);
  if (format === 'csv') return;
  const counts = Object.entries(rest).filter(([, count]) => typeof count === 'number');
  print(`\n${counts.map(([name, count]) => `${count.toLocaleString('en')} ${name}`).join(', ')}`);
}
