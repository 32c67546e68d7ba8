import { groupBy, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { latestPlausibleMs } from '../../model/future.ts';
import { instantOf, parseOptions } from '../../model/options.ts';
import { optionHint } from '../../model/wording.ts';
import { visiblePosts } from '../filter.ts';
import { placesIn } from '../query/masks.ts';
import { queryWarnings, whyNoPosts } from '../query/no-match.ts';
import { durationMs } from '../trends/duration.ts';
import { type TimelineOptions, type TimelineReport, timelineOptions } from './schemas.ts';
import { stepFor } from './steps.ts';

export const MAX_STEPS = 100_000;
/** Days count from midnight UTC, and weeks from a Monday. */
const FIRST_MONDAY_MS = Date.UTC(1970, 0, 5);

/** The posts, reposts and accounts of each step in time, empty steps included. */
export function timeline(corpus: Corpus, input: TimelineOptions = {}): TimelineReport {
  const options = parseOptions(timelineOptions, input);
  const { timeMs, author, repostOf } = corpus.posts;
  const seen = placesIn(visiblePosts(corpus, options));
  if (seen.length === 0) return { results: [], options, warnings: [whyNoPosts(corpus, options)] };
  const latestMs = options.until === undefined ? latestPlausibleMs() : Number.POSITIVE_INFINITY;
  const dated = seen.filter((post) => timeMs[post] <= latestMs);
  const warnings = queryWarnings(options.match);
  if (dated.length < seen.length) {
    warnings.push(`Posts with no time, or one in the future, are left out: ${seen.length - dated.length}.`);
  }
  if (dated.length === 0) return { results: [], options, warnings };

  const { firstMs, lastMs } = spanOf(timeMs, dated, options);
  if (options.step === 'auto') options.step = stepFor(lastMs - firstMs).step;
  const stepMs = durationMs(options.step);
  const originMs = stepMs % durationMs('1w') === 0 ? FIRST_MONDAY_MS : 0;
  const stepOf = (ms: number) => Math.floor((ms - originMs) / stepMs);
  const first = stepOf(firstMs);
  const count = stepOf(lastMs) - first + 1;
  if (count > MAX_STEPS) {
    const remedy = `Use a longer ${optionHint('step')}, or ${optionHint('since')} and ${optionHint('until')}.`;
    throw new SwaygraphError('usage', `That is ${count} steps, and the limit is ${MAX_STEPS}. ${remedy}`);
  }

  const steps = groupBy(
    dated.map((post) => stepOf(timeMs[post]) - first),
    count,
    dated,
  );
  const lastStep = new Int32Array(corpus.users.count).fill(-1);
  const results = Array.from({ length: count }, (_, step) => {
    const row = {
      start: new Date(originMs + (first + step) * stepMs).toISOString(),
      posts: 0,
      reposts: 0,
      accounts: 0,
    };
    for (const post of rowOf(steps, step)) {
      if (repostOf[post] < 0) row.posts++;
      else row.reposts++;
      if (author[post] < 0 || lastStep[author[post]] === step) continue;
      lastStep[author[post]] = step;
      row.accounts++;
    }
    return row;
  });
  return { results, stepMs, options, warnings };
}

function spanOf(timeMs: Float64Array, posts: Int32Array, { since, until }: TimelineOptions) {
  let firstMs = since === undefined ? Number.POSITIVE_INFINITY : instantOf(since);
  let lastMs = until === undefined ? Number.NEGATIVE_INFINITY : instantOf(until) - 1;
  for (let at = 0; at < posts.length; at++) {
    firstMs = Math.min(firstMs, timeMs[posts[at]]);
    lastMs = Math.max(lastMs, timeMs[posts[at]]);
  }
  return { firstMs, lastMs };
}
