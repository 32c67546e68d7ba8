// Ranks hashtags by their uses.
import { leaders } from '../ranking.ts';
import { BASELINE_WINDOWS, historySteps, type Period, type Steps, stepStart } from './period.ts';
import type { Trend, TrendsSettings } from './schemas.ts';

/** A use is a post with the hashtag, or a repost of one. */
export interface Uses<Use> {
  keyOf(use: Use): string;
  /** NaN when unknown. */
  timeOf(use: Use): number;
  accountOf(use: Use): string | number | undefined;
}

export interface UseIndex<Tag, Use> extends Uses<Use> {
  tags: Iterable<Tag>;
  nameOf(tag: Tag): string;
  /** Only those that pass the filters, whatever their time. */
  usesOf(tag: Tag): Use[];
}

export type TrendCounts = Pick<Trend, 'hashtag' | 'count' | 'accounts' | 'score' | 'expected' | 'history'>;

export interface RankedTrend<Tag, Use> {
  tag: Tag;
  counts: TrendCounts;
  /** Newest first. */
  sample: Use[];
}

export type Score = Pick<Trend, 'score' | 'expected'>;

export function rankTrends<Tag, Use>(
  index: UseIndex<Tag, Use>,
  settings: TrendsSettings,
  period: Period,
): RankedTrend<Tag, Use>[] {
  const scored: (Score & { tag: Tag; uses: Use[] })[] = [];
  for (const tag of index.tags) {
    const uses = usesSince(index, index.usesOf(tag), period.earliestMs, period);
    const score = settings.by === 'count' ? { score: uses.length } : burstOf(index, uses, settings, period);
    if (score.score > 0) scored.push({ tag, uses, ...score });
  }
  const best = leaders(
    scored,
    settings.limit,
    ({ score }) => score,
    ({ tag }) => index.nameOf(tag),
  );
  return describeLeaders(index, best, settings, period);
}

/** Each leader's `uses` run from the period's earliest time. */
export function describeLeaders<Tag, Use>(
  index: Uses<Use> & Pick<UseIndex<Tag, Use>, 'nameOf'>,
  best: (Score & { tag: Tag; uses: Use[] })[],
  settings: TrendsSettings,
  period: Period,
): RankedTrend<Tag, Use>[] {
  const { timeOf } = index;
  let oldestMs = period.endMs;
  for (const { uses } of best) for (const use of uses) if (timeOf(use) < oldestMs) oldestMs = timeOf(use);
  const steps = historySteps(settings.by, period, oldestMs);
  const starts = Array.from({ length: steps.count }, (_, step) => stepStart(steps, step));
  const recency = (use: Use) => (Number.isNaN(timeOf(use)) ? Number.MIN_SAFE_INTEGER : timeOf(use));

  return best.map(({ tag, uses, ...score }) => {
    const current = usesSince(index, uses, period.startMs, period);
    const history = inSteps(index, uses, steps).map((part, step) => ({
      start: starts[step],
      ...tally(index, part),
    }));
    return {
      tag,
      counts: { hashtag: index.nameOf(tag), ...tally(index, current), ...score, history },
      sample: leaders(current, settings.sample, recency, index.keyOf),
    };
  });
}

function usesSince<Use>(
  { timeOf }: Uses<Use>,
  uses: Use[],
  startMs: number,
  { isOpen, endMs }: Period,
): Use[] {
  return isOpen ? uses : uses.filter((use) => timeOf(use) >= startMs && timeOf(use) < endMs);
}

/** The chi-squared form that Mastodon ranks trends by, over accounts so that one spammer cannot make a burst. */
function burstOf<Use>(index: Uses<Use>, uses: Use[], settings: TrendsSettings, period: Period): Score {
  if (uses.length < settings.minAccounts) return { score: 0 };
  const windows = inSteps(index, uses, historySteps('burst', period, period.earliestMs));
  const accounts = windows.map((part) => tally(index, part).accounts);
  const observed = accounts.pop() as number;
  const expected = Math.max(1, accounts.reduce((sum, count) => sum + count) / BASELINE_WINDOWS);
  const isBurst = observed >= settings.minAccounts && observed > expected;
  return { score: isBurst ? (observed - expected) ** 2 / expected : 0, expected };
}

function inSteps<Use>({ timeOf }: Uses<Use>, uses: Use[], { endMs, stepMs, count }: Steps): Use[][] {
  const parts = Array.from({ length: count }, (): Use[] => []);
  for (const use of uses) parts[count - Math.ceil((endMs - timeOf(use)) / stepMs)]?.push(use);
  return parts;
}

function tally<Use>({ accountOf }: Uses<Use>, uses: Use[]): { count: number; accounts: number } {
  const accounts = new Set(uses.map(accountOf));
  accounts.delete(undefined);
  return { count: uses.length, accounts: accounts.size };
}
