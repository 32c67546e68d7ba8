// How much of a topic the data holds, as far as the data itself can tell.
import { type Filter, visiblePosts } from '../../analyses/filter.ts';
import { placesIn } from '../../analyses/query/masks.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { Presence } from '../../model/facts.ts';
import { latestPlausibleMs } from '../../model/future.ts';
import { DAY_MS } from '../../model/time.ts';

/** A silence counts from a day, and from this share of the topic's period. */
const MIN_SILENCE = { ms: DAY_MS, share: 0.05 };
const MAX_SILENCES = 3;
const MAX_CORE_SHARE = 0.15;

export interface Period {
  since: string;
  until: string;
}

export function coverageOf(corpus: Corpus, filter: Filter) {
  const { presence, author, timeMs, repostOf, replyTo, reposts } = corpus.posts;
  const seen = placesIn(visiblePosts(corpus, filter));
  const originals = seen.filter((post) => repostOf[post] < 0);
  const times = timesOf(corpus, seen);
  const [firstMs, lastMs] = [times[0], times[times.length - 1]];
  const collected = placesIn(visiblePosts(corpus, {})).filter(
    (post) => presence[post] === Presence.full && timeMs[post] >= firstMs && timeMs[post] <= lastMs,
  );
  const isOrphan = (post: number) => replyTo[post] >= 0 && presence[replyTo[post]] === Presence.placeholder;
  return {
    posts: originals.length,
    reposts: seen.length - originals.length,
    accounts: new Set(seen.map((post) => author[post]).filter((user) => user >= 0)).size,
    reportedReposts: originals.reduce((sum, post) => sum + (reposts[post] || 0), 0),
    context: originals.filter((post) => presence[post] === Presence.context).length,
    orphans: originals.filter(isOrphan).length,
    period: times.length > 0 ? periodOf(firstMs, lastMs) : undefined,
    core: coreOf(times),
    silences: silencesIn([firstMs, ...timesOf(corpus, collected), lastMs]),
  };
}

/** Ascending, and without those that are unknown or in the future. */
function timesOf({ posts: { timeMs } }: Corpus, posts: Int32Array): Float64Array {
  const latestMs = latestPlausibleMs();
  return Float64Array.from(posts, (post) => timeMs[post])
    .filter((ms) => ms <= latestMs)
    .sort();
}

/** Where nine in ten posts lie, if that is a small part of the period: a few strays would flatten a chart. */
function coreOf(times: Float64Array): Period | undefined {
  const strays = Math.floor(times.length / 20);
  const [sinceMs, untilMs] = [times[strays], times[times.length - 1 - strays] + 1];
  const isSmall = untilMs - sinceMs < MAX_CORE_SHARE * (times[times.length - 1] - times[0]);
  return isSmall ? periodOf(sinceMs, untilMs) : undefined;
}

/** The longest first. */
function silencesIn(times: number[]): Period[] {
  const minMs = Math.max(MIN_SILENCE.ms, MIN_SILENCE.share * (times[times.length - 1] - times[0]));
  const silences: [number, number][] = [];
  for (let at = 1; at < times.length; at++)
    if (times[at] - times[at - 1] > minMs) silences.push([times[at - 1], times[at]]);
  return silences
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .slice(0, MAX_SILENCES)
    .map((ends) => periodOf(...ends));
}

function periodOf(sinceMs: number, untilMs: number): Period {
  return { since: new Date(sinceMs).toISOString(), until: new Date(untilMs).toISOString() };
}
