import type { SampledTrend } from '../../analyses/trends/details.ts';
import {
  futureWarnings,
  historySteps,
  type Period,
  periodOf,
  stepStart,
  trendsSettings,
} from '../../analyses/trends/period.ts';
import type { TrendCounts } from '../../analyses/trends/rank.ts';
import type { TrendsSettings } from '../../analyses/trends/schemas.ts';
import { latestPlausibleMs } from '../../model/future.ts';
import { type StoredSample, sampledPostOf } from '../sampled-post.ts';
import type { CypherAnalysis, RunFile } from './query.ts';

/** A trend whose sample is still only the keys of its uses. */
interface CountedTrend {
  counts: TrendCounts;
  sample: string[];
}

interface RankedRow extends Omit<TrendCounts, 'expected' | 'history'> {
  expected: number | null;
  firstUse: string | null;
}

interface DetailsRow {
  name: string;
  steps: { age: number | null; count: number; accounts: number }[];
  sample: string[];
}

export const trendsInCypher = {
  async trends(run, input) {
    const settings = trendsSettings(input);
    const { trends, period, warnings } = await countInCypher(run, settings);
    const labels = await labelsOf(
      run,
      trends.map(({ counts }) => counts.hashtag),
    );
    const { reportTrends } = await import('../../analyses/trends/details.ts');
    const report = reportTrends(await withPosts(run, trends, labels), settings, period);
    return { ...report, warnings: [...report.warnings, ...warnings] };
  },
} satisfies Record<string, CypherAnalysis>;

async function countInCypher(
  run: RunFile,
  settings: TrendsSettings,
): Promise<{ trends: CountedTrend[]; period: Period; warnings: string[] }> {
  const [{ newestMs, later }] = await run<{ newestMs: number | null; later: number }>('engine/newest-post', {
    latestMs: latestPlausibleMs(),
  });
  const warnings = settings.until === undefined ? futureWarnings(later) : [];
  const period = periodOf(settings, newestMs ?? Number.NaN);
  if (Number.isNaN(period.endMs) && !period.isOpen) return { trends: [], period, warnings };
  const [startMs, earliestMs, endMs] = [period.startMs, period.earliestMs, period.endMs].map((timeMs) =>
    Number.isFinite(timeMs) ? timeMs : undefined,
  );
  const rows = await run<RankedRow>('trends', {
    ...settings,
    window: settings.window && `PT${(period.windowMs / 1000).toFixed(3)}S`,
    since: settings.since && new Date(period.earliestMs),
    until: period.isOpen ? undefined : new Date(period.endMs),
  });

  const oldestMs = rows.reduce(
    (oldest, { firstUse }) => (firstUse ? Math.min(oldest, Date.parse(firstUse)) : oldest),
    period.endMs,
  );
  const steps = historySteps(settings.by, period, oldestMs);
  const details = await run<DetailsRow>('engine/trend-details', {
    lang: settings.lang,
    platform: settings.platform,
    sample: settings.sample,
    names: rows.map(({ hashtag }) => hashtag),
    isOpen: period.isOpen,
    startMs,
    earliestMs,
    endMs,
    stepMs: steps.count > 0 ? steps.stepMs : undefined,
  });
  const detailsOf = new Map(details.map((row) => [row.name, row]));

  const trends = rows.map(({ firstUse: _, expected, ...counts }) => {
    const { steps: counted, sample } = detailsOf.get(counts.hashtag) as DetailsRow;
    const history = Array.from({ length: steps.count }, (_, step) => {
      const { count = 0, accounts = 0 } = counted.find(({ age }) => age === steps.count - 1 - step) ?? {};
      return { start: stepStart(steps, step), count, accounts };
    });
    return { counts: { ...counts, ...(expected !== null && { expected }), history }, sample };
  });
  return { trends, period, warnings };
}

export async function labelsOf(run: RunFile, names: string[]): Promise<Map<string, string>> {
  const rows = await run<{ hashtag: string; label: string }>('engine/describe-hashtags', { names });
  return new Map(rows.map(({ hashtag, label }) => [hashtag, label]));
}

/** A post that was deleted since it was counted is left out. */
async function withPosts(
  run: RunFile,
  trends: CountedTrend[],
  labels: Map<string, string>,
): Promise<SampledTrend[]> {
  const keys = [...new Set(trends.flatMap(({ sample }) => sample))];
  const rows = await run<StoredSample & { key: string }>('engine/trend-posts', { keys });
  const posts = new Map(rows.map((row) => [row.key, sampledPostOf(row)]));
  return trends.map(({ counts, sample }) => ({
    counts,
    label: labels.get(counts.hashtag) ?? counts.hashtag,
    sample: sample.flatMap((key) => posts.get(key) ?? []),
  }));
}
