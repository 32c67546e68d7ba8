import type { z } from 'zod';
import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import type { Filter } from '../filter.ts';
import { findPost } from '../lookup.ts';
import type { RunContext } from '../report.ts';
import { type Debate, resolveDebate } from './debate.ts';
import { isDefeat, type Judgement, judge } from './judge.ts';
import {
  type DiscussionOptions,
  type DiscussionReport,
  type DiscussionRow,
  discussionOptions,
} from './schemas.ts';
import { stabilityOf } from './stability.ts';
import { describeAnswer, describeEntry, judgementWarnings, summarise } from './summaries.ts';
import { threadIndexOf } from './thread-index.ts';
import { type Entry, threadReader } from './threads.ts';

/** Judges the discussion that a post belongs to: which posts stand, and which defeat the rest. */
export function discussion(
  corpus: Corpus,
  input: z.input<typeof discussionOptions>,
  context?: RunContext,
): DiscussionReport {
  const options = parseOptions(discussionOptions, input);
  const debate = resolveDiscussion(corpus, options, context);
  return reportDiscussion(corpus, debate, judge(debate, options), options, context);
}

export function resolveDiscussion(corpus: Corpus, options: DiscussionOptions, context?: RunContext): Debate {
  return resolveThread(corpus, threadAround(corpus, options.post, options), options, context);
}

/** The discussion that a post belongs to, in reading order. */
export function threadAround(corpus: Corpus, id: string, filter: Filter): Entry[] {
  const { discussionOf, roots } = threadIndexOf(corpus);
  const read = threadReader(corpus, filter);
  const threadOf = (post: number) => read(rowOf(roots, discussionOf[post]));
  const named = findPost(corpus, id);
  const original = corpus.posts.repostOf[named];
  const thread = threadOf(named);
  // A repost that nobody answered stands for its original.
  return thread.length <= 1 && original >= 0 ? threadOf(original) : thread;
}

export function resolveThread(
  corpus: Corpus,
  thread: Entry[],
  options: DiscussionOptions,
  context?: RunContext,
): Debate {
  if (thread.length === 0)
    throw new SwaygraphError('not-found', 'No post of this discussion passes the filters.');
  return resolveDebate(corpus, [thread], options, context);
}

/** The report for a judgement, by whichever engine made it. Verdicts are those of the whole, whatever is shown. */
export function reportDiscussion(
  corpus: Corpus,
  debate: Debate,
  judgement: Judgement,
  options: DiscussionOptions,
  context?: RunContext,
): DiscussionReport {
  const { stances, limit, rule } = options;
  const { statuses, messages, supersteps, program } = judgement;
  const rows = describePosts(corpus, debate, judgement, options);
  const answers = debate.answers.filter(({ stance }) => stances?.includes(stance) ?? true);
  const touched = stances && new Set(answers.flatMap(({ from, to }) => [from, to]));
  const shown = [...rows.keys()].filter((position) => touched?.has(position) ?? true).slice(0, limit);
  const last = shown.at(-1) ?? -1;
  const report: DiscussionReport = {
    results: shown.map((position) => rows[position]),
    options: { ...options, program },
    warnings: [...debate.warnings, ...judgementWarnings(judgement, options)],
    summary: summarise(corpus, debate, statuses, rule)[0],
    answers: answers
      .filter(({ from, to }) => from <= last && to <= last)
      .map((answer) => describeAnswer(answer, debate, rows, rule)),
    depth: leafDepths(debate.entries),
    messages,
    supersteps,
  };
  if (!options.stability) return report;
  const { draws, shares, toCheck, warnings } = stabilityOf(corpus, debate, statuses, options, context);
  for (const position of shown) rows[position].stability = shares[position];
  return {
    ...report,
    warnings: [...report.warnings, ...warnings],
    draws,
    toCheck: toCheck.map(({ answer, turns }) => ({
      ...describeAnswer(answer, debate, rows, rule),
      turns,
      text: rows[answer.from].text,
    })),
  };
}

function describePosts(
  corpus: Corpus,
  debate: Debate,
  { statuses }: Judgement,
  { rule }: DiscussionOptions,
): DiscussionRow[] {
  const path: string[] = [];
  const rows = debate.entries.map((entry, position): DiscussionRow => {
    const { depth, missing } = entry;
    const post = describeEntry(corpus, entry);
    const properties = missing ? null : JSON.parse(stringAt(corpus.posts.properties, entry.post) || 'null');
    path[depth] = post.id;
    // Spreading `post` would take several times as long, which shows in a large thread.
    const row: DiscussionRow = Object.assign(post, {
      parent: depth === 0 ? null : path[depth - 1],
      depth,
      missing,
      weight: debate.weights[position],
      status: statuses[position],
      defeatedBy: [],
    });
    if (properties !== null) row.properties = properties;
    return row;
  });
  for (const answer of debate.answers) {
    if (statuses[answer.from] !== 'accepted' || !isDefeat(answer, debate.weights, rule)) continue;
    rows[answer.to].defeatedBy.push(rows[answer.from].id);
  }
  return rows;
}

/** In reading order a leaf is a post that the next one is not below. */
function leafDepths(entries: Entry[]): DiscussionReport['depth'] {
  const depths = entries.map(({ depth }) => depth).filter((depth, at, all) => !(all[at + 1] > depth));
  return {
    min: depths.reduce((a, b) => Math.min(a, b)),
    max: depths.reduce((a, b) => Math.max(a, b)),
    mean: depths.reduce((a, b) => a + b) / depths.length,
  };
}
