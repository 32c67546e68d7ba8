// Puts what was decided about a file's tables into its report.
import { quote } from '../../../model/errors.ts';
import { DEFAULT_PLATFORM } from '../../../model/keys.ts';
import type { ReadOptions } from '../options.ts';
import type { ColumnReport, FileReport } from '../report.ts';
import { tablePlatform } from '../tables/row-platform.ts';
import type { Column } from './column.ts';
import { mapFlag } from './column-map.ts';
import { likelyPairs } from './doubts.ts';
import { labelOf } from './fields.ts';
import type { Judgement } from './judge.ts';

const MAX_NAMED_COLUMNS = 40;
const EXAMPLE_CHARACTERS = 60;
const NETWORKS: Record<string, string> = { reddit: 'Reddit', mastodon: 'Mastodon', bluesky: 'Bluesky' };

export function formatOf({ layout: { tool, kind, platform } }: Judgement, container: string): string {
  return `${tool ?? (kind === 'posts' ? NETWORKS[platform ?? ''] : undefined) ?? kind} ${container}`;
}

export function columnReports({ claims }: Judgement): ColumnReport[] {
  return claims.columns.map((column) => {
    const claim = claims.of(column);
    // A copy, since a cell keeps the whole chunk that it was cut from in memory.
    const start = column.filled[0]?.slice(0, EXAMPLE_CHARACTERS);
    return {
      name: column.written,
      field: claim ? labelOf(claim.slot) : null,
      reason: claim?.reason ?? claims.refusalOf(column)?.reason ?? whyUnused(column),
      example: start === undefined ? null : Buffer.from(start).toString(),
    };
  });
}

function whyUnused(column: Column): string {
  if (column.isEmpty) return 'it is empty in the first rows';
  return column.name.concepts.length > 0
    ? 'its name says that it holds something else'
    : 'neither its name nor its values show a field';
}

export function platformReport(
  { layout, claims, evidence }: Judgement,
  options: ReadOptions,
): FileReport['platform'] {
  const name = tablePlatform(layout, options) ?? DEFAULT_PLATFORM;
  const named = claims.first('post.platform');
  if (named && !named.isEmpty)
    return {
      name: named.filled[0].toLowerCase(),
      isAssumed: false,
      reason: `${quote(named.written)} names each row's`,
    };
  if (name === evidence?.name) return { name, isAssumed: false, reason: evidence.reason };
  if (options.sourcePlatform) return { name, isAssumed: false, reason: 'named by --source-platform' };
  return { name, isAssumed: true, reason: 'nothing in the file shows it' };
}

export function unknownColumns(table: Judgement): string {
  const { header, missing } = table;
  const shown =
    header.slice(0, MAX_NAMED_COLUMNS).map(quote).join(', ') +
    (header.length > MAX_NAMED_COLUMNS ? ', …' : '');
  if (missing.length > 0) return `--map names ${quote(missing[0])}, but its columns are ${shown}`;
  const likely = likelyPairs(table).filter((pair) => !pair.endsWith('=COLUMN'));
  const hint = likely.length > 1 ? `. Its values suggest ${likely.map(mapFlag).join(' ')}` : '';
  return `its columns (${shown}) are not known as posts, users or follows; name them, as in --map text=COLUMN --map handle=COLUMN --map createdAt=COLUMN, or --map follower=COLUMN --map followee=COLUMN${hint}`;
}
