import type { z } from 'zod';
import type { Corpus } from '../../corpus/corpus.ts';
import { parseOptions } from '../../model/options.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { type Debate, resolveDebate } from './debate.ts';
import { type Judgement, judge } from './judge.ts';
import {
  type DiscussionDetails,
  type DiscussionsOptions,
  type DiscussionsReport,
  type DiscussionsRow,
  discussionsOptions,
} from './schemas.ts';
import { describeAnswer, identitiesOf, judgementWarnings, summarise } from './summaries.ts';
import { allDiscussions, threadReader } from './threads.ts';

/** Lists discussions by size or by controversy, with how many posts of each stand. */
export function discussions(
  corpus: Corpus,
  input: z.input<typeof discussionsOptions> = {},
  context?: RunContext,
): DiscussionsReport {
  const options = parseOptions(discussionsOptions, input);
  const debate = resolveDiscussions(corpus, options, context);
  return reportDiscussions(corpus, debate, judge(debate, options), options);
}

/** Resolves every answer and weight of the discussions that could be listed, in the key order of their roots. */
export function resolveDiscussions(
  corpus: Corpus,
  options: DiscussionsOptions,
  context?: RunContext,
): Debate {
  const read = threadReader(corpus, options);
  let threads = allDiscussions(corpus)
    .map((roots) => read(roots))
    .filter((thread) => thread.length >= options.minPosts)
    .sort((a, b) => a[0].post - b[0].post);
  if (options.by === 'size') {
    // Size needs no stance, so only those that make the list are classified.
    const largest = topOf(threads.keys(), options.limit, (index) => threads[index].length);
    const listed = new Set(largest.map(({ index }) => index));
    threads = threads.filter((_, index) => listed.has(index));
  }
  return resolveDebate(corpus, threads, options, context);
}

/** The report for a judgement, by whichever engine made it. */
export function reportDiscussions(
  corpus: Corpus,
  debate: Debate,
  judgement: Pick<Judgement, 'statuses' | 'program'>,
  options: DiscussionsOptions,
): DiscussionsReport {
  const rows = summarise(corpus, debate, judgement.statuses, options.rule);
  const scoreOf = (index: number) => (options.by === 'size' ? rows[index].posts : disputeOf(rows[index]));
  const listed = topOf(rows.keys(), options.limit, scoreOf).map(({ index }) => index);
  const warnings = [...debate.warnings, ...judgementWarnings(judgement, options)];
  if (rows.length === 0) warnings.push(`The data holds no discussion of ${options.minPosts} posts or more.`);
  return {
    results: listed.map((index) => rows[index]),
    options: { ...options, program: judgement.program },
    warnings,
    ...(options.details && { details: detailsOf(corpus, debate, judgement, listed, options) }),
  };
}

/** One attack is no dispute, least of all when it is the whole thread. Controversy is below 1, so it orders each tier. */
function disputeOf({ posts, attacks, controversy }: DiscussionsRow): number {
  return (posts > 2 ? Math.min(attacks, 2) : 0) + controversy;
}

function detailsOf(
  corpus: Corpus,
  debate: Debate,
  { statuses }: Pick<Judgement, 'statuses'>,
  listed: number[],
  { rule }: DiscussionsOptions,
): DiscussionDetails {
  const isListed = new Uint8Array(debate.entries.length);
  for (const index of listed) isListed.fill(1, debate.starts[index], debate.starts[index + 1]);
  const posts = identitiesOf(corpus, debate);
  return {
    verdicts: posts
      .map((post, at) => ({ ...post, weight: debate.weights[at], status: statuses[at] }))
      .filter((_, at) => isListed[at]),
    answers: debate.answers
      .filter(({ from }) => isListed[from])
      .map((answer) => ({
        ...describeAnswer(answer, debate, posts, rule),
        platform: posts[answer.from].platform,
      })),
  };
}
