import type { z } from 'zod';
import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { postsByAuthor } from '../../corpus/indexes.ts';
import { prefixRange } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { filterOf, visiblePosts } from '../filter.ts';
import { findUser } from '../lookup.ts';
import { TopK } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { describeUser } from '../rows.ts';
import { ReachCounter } from './counter.ts';
import { greedyCover } from './cover.ts';
import { reachFrom } from './hops.ts';
import { estimateReach } from './hyperball.ts';
import { byUser } from './locality.ts';
import { audienceOf } from './network.ts';
import { type ReachOptions, type ReachReport, reachOptions } from './schemas.ts';
import { reachWarnings } from './warnings.ts';

/** Filled in only by a count that ran to its end, so that an aborted one is not remembered. */
const knownCounts = derivedWith(4, (_corpus, _settings: object): { counts?: Float64Array } => ({}));

/** How many distinct users are within some hops of a user's audience: for one user, a ranking, or the best set. */
export async function reach(
  corpus: Corpus,
  input: z.input<typeof reachOptions> = {},
  context: RunContext = {},
): Promise<ReachReport> {
  const options = parseOptions(reachOptions, input);
  if (options.user !== undefined) return oneUser(corpus, findUser(corpus, options.user), options);
  if (options.cover !== undefined) return bestSet(corpus, options.cover, options, context);
  if (options.approximate) return estimatedRanking(corpus, options, context);
  const known = knownCounts(corpus, { ...filterOf(options), over: options.over, hops: options.hops });
  if (!known.counts) {
    const counter = new ReachCounter(audienceOf(corpus, options), options);
    known.counts = byUser(counter.graph, await counter.count(counter.plan(), context), corpus.users.count);
  }
  return rankByReach(corpus, known.counts, options);
}

/** The report for a reach of each user, by whichever engine counted it. */
export function rankByReach(corpus: Corpus, counts: ArrayLike<number>, options: ReachOptions): ReachReport {
  const top = new TopK(options.limit);
  if (audienceOf(corpus, options).targets.length > 0) {
    const isRanked = rankedUsers(corpus, options);
    for (let user = 0; user < corpus.users.count; user++) if (isRanked(user)) top.offer(user, counts[user]);
  }
  const results = top.best().map(({ index, score }) => ({ ...describeUser(corpus, index), reach: score }));
  return { results, options, warnings: warningsFor(corpus, options) };
}

function oneUser(corpus: Corpus, user: number, options: ReachOptions): ReachReport {
  const row = {
    ...describeUser(corpus, user),
    ...reachFrom(audienceOf(corpus, options), [user], options.hops),
  };
  const warnings = warningsFor(corpus, options);
  if (options.approximate) warnings.push("One user's reach is always exact.");
  return { results: [row], options: { ...options, approximate: false }, warnings };
}

async function estimatedRanking(
  corpus: Corpus,
  options: ReachOptions,
  context: RunContext,
): Promise<ReachReport> {
  const { counts, approximation } = await estimateReach(audienceOf(corpus, options), options, context);
  const report = rankByReach(corpus, counts, options);
  const { expectedError, measuredError, sampled } = approximation;
  const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
  report.warnings.push(
    `These counts are estimates, with a standard error of ${percent(expectedError)}. ` +
      `On ${sampled} users counted exactly, it was ${percent(measuredError)}.`,
  );
  return { ...report, approximation };
}

async function bestSet(
  corpus: Corpus,
  size: number,
  options: ReachOptions,
  context: RunContext,
): Promise<ReachReport> {
  const counter = new ReachCounter(audienceOf(corpus, options), options);
  const choices = await greedyCover(counter, size, rankedUsers(corpus, options), context);
  let covered = 0;
  const results = choices.map(({ user, ...counts }) => {
    covered += counts.gain;
    return { ...describeUser(corpus, user), ...counts, covered };
  });
  const warnings = warningsFor(corpus, options);
  if (results.length > 0 && results.length < size) {
    warnings.push(`The set stops at ${results.length} of ${size}: no other user reaches anyone new.`);
  }
  return { results, options: { ...options, limit: size }, warnings };
}

function rankedUsers(corpus: Corpus, { platform, over, match }: ReachOptions): (user: number) => boolean {
  const { start, end } = prefixRange(corpus.users.keys, platform ? `${platform}:` : '');
  const matches = over === 'follows' && match !== undefined ? visiblePosts(corpus, { match }) : undefined;
  const hasMatch = (user: number) =>
    !matches || rowOf(postsByAuthor(corpus), user).some((post) => matches[post]);
  return (user) => user >= start && user < end && hasMatch(user);
}

function warningsFor(corpus: Corpus, options: ReachOptions): string[] {
  return reachWarnings(audienceOf(corpus, options).targets.length > 0, options);
}
