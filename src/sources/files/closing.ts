// What can be said of a file only when all of it has been read.
import { quote } from '../../model/errors.ts';
import { columnReports, platformReport } from './columns/account.ts';
import { parseMap } from './columns/column-map.ts';
import { type Doubt, doubtsOf, type Essential, lackOf } from './columns/doubts.ts';
import type { Judgement } from './columns/judge.ts';
import { zoneDoubts } from './columns/zone-doubt.ts';
import type { ReadOptions } from './options.ts';
import type { FileReport } from './report.ts';

const ASSUMED = 'nothing shows which network it is from, so x was assumed; --source-platform names it';

/** `lacking` is what none of the file's posts has. */
export function closeReport(
  report: FileReport,
  tables: Judgement[],
  lacking: Essential[],
  options: ReadOptions,
): void {
  report.problems.sort((a, b) => a.line - b.line);
  const main = tables.find(({ layout }) => layout.kind === 'posts') ?? tables[0];
  const doubts: Doubt[] = [...lacking.map((what) => lackOf(what, main)), ...tables.flatMap(doubtsOf)];
  if (options.timezone === undefined) doubts.push(...tables.flatMap(zoneDoubts));
  for (const [, column] of report.records > 0 ? parseMap(options.map) : []) {
    if (tables.every(({ missing }) => missing.includes(column)))
      report.warnings.push(`--map names the column ${quote(column)}, which it does not have`);
  }
  report.warnings.push(...new Set(doubts.map(({ warning }) => warning)));
  if (!main) return;
  report.columns = tables.flatMap(columnReports);
  report.suggestions = doubts.filter(({ map }) => map.length > 0);
  report.platform = platformReport(main, options);
  // Lists of users or follows seldom show their network, and take their meaning from the posts beside them.
  if (report.platform?.isAssumed)
    (main.layout.kind === 'posts' ? report.warnings : report.notes).push(ASSUMED);
}
