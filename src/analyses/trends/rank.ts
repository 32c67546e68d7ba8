// Ranks hashtags by their uses. The corpus and the live counts both answer through this, so they cannot differ.
import { leaders } from '../ranking.ts';
import { BASELINE_WINDOWS, historySteps, type Period, type Steps, stepStart } from './period.ts';
import type { Trend, TrendsSettings } from './schemas.ts';

/** A use is a post with the hashtag, or a repost of one. */
export interface UseIndex<Tag, Use> {
  tags: Iterable<Tag>;
  nameOf(tag: Tag): string;
  /** Only those in the language and on the platform that were asked for. */
  usesOf(tag: Tag): Use[];
  keyOf(use: Use): string;
  /** NaN when unknown. */
  timeOf(use: Use): number;
  accountOf(use: Use): string | number | undefined;
}

export type TrendCounts = Pick<Trend, 'hashtag' | 'count' | 'accounts' | 'score' | 'expected' | 'history'>;

export interface RankedTrend<Tag, Use> {
  tag: Tag;
  counts: TrendCounts;
  /** Newest first. */
  sample: Use[];
}

type Score = Pick<Trend, 'score' | 'expected'>;

export function rankTrends<Tag, Use>(
  index: UseIndex<Tag, Use>,
  settings: TrendsSettings,
  period: Period,
): RankedTrend<Tag, Use>[] {
  const { timeOf } = index;
  const since = (startMs: number, uses: Use[]) =>
    period.isOpen ? uses : uses.filter((use) => timeOf(use) >= startMs && timeOf(use) < period.endMs);

  const scored: (Score & { tag: Tag; uses: Use[] })[] = [];
  for (const tag of index.tags) {
    const uses = since(period.earliestMs, index.usesOf(tag));
    const score = settings.by === 'count' ? { score: uses.length } : burstOf(index, uses, settings, period);
    if (score.score > 0) scored.push({ tag, uses, ...score });
  }
  const best = leaders(
    scored,
    settings.limit,
    ({ score }) => score,
    ({ tag }) => index.nameOf(tag),
  );

  let oldestMs = period.endMs;
  for (const { uses } of best) for (const use of uses) if (timeOf(use) < oldestMs) oldestMs = timeOf(use);
  const steps = historySteps(settings.by, period, oldestMs);
  const starts = Array.from({ length: steps.count }, (_, step) => stepStart(steps, step));
  const recency = (use: Use) => (Number.isNaN(timeOf(use)) ? Number.MIN_SAFE_INTEGER : timeOf(use));

  return best.map(({ tag, uses, ...score }) => {
    const current = since(period.startMs, uses);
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

/** The chi-squared form that Mastodon ranks trends by, over accounts so that one spammer cannot make a burst. */
function burstOf<Use>(
  index: UseIndex<unknown, Use>,
  uses: Use[],
  settings: TrendsSettings,
  period: Period,
): Score {
  if (uses.length < settings.minAccounts) return { score: 0 };
  const windows = inSteps(index, uses, historySteps('burst', period, period.earliestMs));
  const accounts = windows.map((part) => tally(index, part).accounts);
  const observed = accounts.pop() as number;
  const expected = Math.max(1, accounts.reduce((sum, count) => sum + count) / BASELINE_WINDOWS);
  const isBurst = observed >= settings.minAccounts && observed > expected;
  return { score: isBurst ? (observed - expected) ** 2 / expected : 0, expected };
}

function inSteps<Use>(
  { timeOf }: UseIndex<unknown, Use>,
  uses: Use[],
  { endMs, stepMs, count }: Steps,
): Use[][] {
  const parts = Array.from({ length: count }, (): Use[] => []);
  for (const use of uses) parts[count - Math.ceil((endMs - timeOf(use)) / stepMs)]?.push(use);
  return parts;
}

function tally<Use>({ accountOf }: UseIndex<unknown, Use>, uses: Use[]): { count: number; accounts: number } {
  const accounts = new Set(uses.map(accountOf));
  accounts.delete(undefined);
  return { count: uses.length, accounts: accounts.size };
}
