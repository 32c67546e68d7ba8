import { instantOf, parseOptions } from '../../model/options.ts';
import { optionHint } from '../../model/wording.ts';
import { durationMs } from './duration.ts';
import { type TrendsReport, type TrendsSettings, trendsOptions } from './schemas.ts';

export const BASELINE_WINDOWS = 24;
const DEFAULT_BURST_WINDOW = '1h';
const HISTORY_STEPS = 24;

/** Every span holds its start and not its end. */
export interface Period {
  /** Uses count from here. Minus infinity when there is no bound. */
  startMs: number;
  /** A burst also looks at earlier uses, from here. */
  earliestMs: number;
  /** NaN when no post has a time. */
  endMs: number;
  /** Zero when there is no window. */
  windowMs: number;
  /** With no bound at all, posts of unknown time count too. */
  isOpen: boolean;
}

/** `count` equal steps that lead up to `endMs`. */
export interface Steps {
  endMs: number;
  stepMs: number;
  count: number;
}

export function trendsSettings(input: unknown): TrendsSettings {
  const settings = parseOptions(trendsOptions, input);
  return settings.by === 'burst'
    ? { ...settings, window: settings.window ?? DEFAULT_BURST_WINDOW }
    : settings;
}

/** `newestMs` is the time of the newest post, whatever its language or platform; NaN when there is none. */
export function periodOf({ by, window, since, until }: TrendsSettings, newestMs: number): Period {
  const endMs = until === undefined ? newestMs + 1 : instantOf(until);
  const sinceMs = since === undefined ? Number.NEGATIVE_INFINITY : instantOf(since);
  const windowMs = window === undefined ? 0 : durationMs(window);
  const before = (windows: number) => (windowMs ? Math.max(sinceMs, endMs - windows * windowMs) : sinceMs);
  return {
    startMs: before(1),
    earliestMs: before(by === 'burst' ? BASELINE_WINDOWS + 1 : 1),
    endMs,
    windowMs,
    isOpen: (window ?? since ?? until) === undefined,
  };
}

/** A burst's history is its windows. A count's divides the period, or the time since the `oldestMs` use. */
export function historySteps(by: TrendsSettings['by'], period: Period, oldestMs: number): Steps {
  const { startMs, endMs, windowMs } = period;
  if (Number.isNaN(endMs)) return { endMs, stepMs: 0, count: 0 };
  if (by === 'burst') return { endMs, stepMs: windowMs, count: BASELINE_WINDOWS + 1 };
  const spanMs = endMs - (Number.isFinite(startMs) ? startMs : oldestMs);
  return { endMs, stepMs: Math.ceil(spanMs / HISTORY_STEPS), count: spanMs > 0 ? HISTORY_STEPS : 0 };
}

export function stepStart({ endMs, stepMs, count }: Steps, step: number): string {
  return new Date(endMs - (count - step) * stepMs).toISOString();
}

export function describePeriod({ startMs, endMs }: Period): TrendsReport['period'] {
  const describe = (timeMs: number) => (Number.isFinite(timeMs) ? new Date(timeMs).toISOString() : null);
  return { since: describe(startMs), until: describe(endMs) };
}

export function futureWarnings(posts: number): string[] {
  if (posts === 0) return [];
  return [`Posts dated in the future (${posts}) do not move the window, and count only where there is none.`];
}

export function whyNoTrends(
  { of, by, window, minAccounts }: TrendsSettings,
  { endMs, isOpen }: Period,
): string {
  if (Number.isNaN(endMs) && !isOpen) return 'No post has a time, so none falls in the period.';
  const thing = { hashtags: 'hashtag', terms: 'term', domains: 'domain' }[of];
  const words = of === 'terms' ? '' : ` For words, use ${optionHint('of', 'terms')}.`;
  if (isOpen) return `No post has a ${thing}.${words}`;
  const remedy = `Try a longer ${optionHint('window')}, or another ${optionHint('until')}.${words}`;
  if (by === 'count') return `No ${thing} was used in this period. ${remedy}`;
  const against = of === 'terms' ? ', against earlier windows with posts' : '';
  const when = `the ${window} before ${new Date(endMs).toISOString()}${against}`;
  return `No ${thing} rose to ${minAccounts} accounts in ${when}. ${remedy}`;
}
