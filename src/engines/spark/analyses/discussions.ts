// Spark finds the discussions and settles their defeats. Stances come from a model that runs here, so the posts of
// the discussions that could be listed come back in between.
import type { Debate } from '../../../analyses/discussions/debate.ts';
import { reportDiscussions, resolveDiscussions } from '../../../analyses/discussions/discussions.ts';
import { isDefeat } from '../../../analyses/discussions/judge.ts';
import {
  type DiscussionsOptions,
  type DiscussionsReport,
  discussionsOptions,
  type Status,
} from '../../../analyses/discussions/schemas.ts';
import { filterOf } from '../../../analyses/filter.ts';
import type { RunContext } from '../../../analyses/report.ts';
import { corpusFromFacts } from '../../../corpus/builder.ts';
import { parseOptions } from '../../../model/options.ts';
import { relationOf } from '../connect/arrow.ts';
import type { Job } from '../job.ts';
import { parametersOf, type Work } from './analysis.ts';
import { threadFacts } from './thread-facts.ts';

/** Keeps each request far below the 128 MB that a server takes. */
const DEFEATS_PER_REQUEST = 1_000_000;

export function discussions(input: object, context: RunContext): Work<DiscussionsReport> {
  const options = parseOptions(discussionsOptions, input);
  // A filter changes the sizes, and controversy needs the stances.
  const isCut =
    options.by === 'size' && Object.values(filterOf(options)).every((value) => value === undefined);
  return async (job) => {
    job.set({ ...parametersOf(options), isCut });
    await findDiscussions(job);
    job.announce('Reading discussions');
    const corpus = await corpusFromFacts(threadFacts(job));
    const debate = resolveDiscussions(corpus, options, context);
    const statuses = await settle(job, debate, options);
    return reportDiscussions(corpus, debate, { statuses, program: 'settle' }, options);
  };
}

async function findDiscussions(job: Job): Promise<void> {
  await job.keep('thread_links');
  await job.keep('threads', 'threads_start');
  for (let superstep = 1; (await job.rows('threads_split')).length > 0; superstep++) {
    job.announce(`Finding discussions: superstep ${superstep}`);
    await job.keep('threads', 'threads_step');
  }
}

async function settle(
  job: Job,
  { answers, weights }: Debate,
  { rule }: DiscussionsOptions,
): Promise<Status[]> {
  const statuses = weights.map((): Status => 'accepted');
  const defeats = answers.filter((answer) => isDefeat(answer, weights, rule));
  if (defeats.length === 0) return statuses;
  const parts = Array.from({ length: Math.ceil(defeats.length / DEFEATS_PER_REQUEST) }, (_, part) => {
    const some = defeats.slice(part * DEFEATS_PER_REQUEST, (part + 1) * DEFEATS_PER_REQUEST);
    const [source, target] = [
      Int32Array.from(some, ({ from }) => from),
      Int32Array.from(some, ({ to }) => to),
    ];
    return relationOf({ source, target });
  });
  await job.bind('defeats', parts);

  for (let superstep = 1; ; superstep++) {
    job.announce(`Settling defeats: superstep ${superstep}`);
    await job.keep('defeats', 'defeats_step');
    const fallen = await job.rows<{ post: number }>('fallen_posts');
    if (fallen.length === 0) break;
    for (const { post } of fallen) statuses[post] = 'rejected';
  }
  for (const { post } of await job.rows<{ post: number }>('undecided_posts')) statuses[post] = 'undecided';
  return statuses;
}
