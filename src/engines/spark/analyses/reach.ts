import {
  type ReachOptions,
  type ReachReport,
  type ReachRow,
  reachOptions,
} from '../../../analyses/reach/schemas.ts';
import { reachWarnings } from '../../../analyses/reach/warnings.ts';
import { parseOptions } from '../../../model/options.ts';
import type { Job } from '../job.ts';
import { inOrder, type Placed, parametersOf, type UserCells, userRowOf, type Work } from './analysis.ts';
import { findUser } from './users.ts';

/** A user's circle is split into blocks, so that no row grows with the graph. */
const USERS_PER_BLOCK = 250_000;

export function reach(input: object): Work<ReachReport> {
  const options = parseOptions(reachOptions, input);
  return async (job) => {
    const user = options.user === undefined ? undefined : await findUser(job, options.user);
    job.set(parametersOf(options));
    await job.keep('audience', options.over === 'follows' ? 'follow_edges' : 'interaction_edges');
    const [{ edges, users }] = await job.rows<{ edges: number; users: number }>('audience_size');
    const warnings = reachWarnings(edges > 0, options);
    if (user) return { results: [await reachOf(job, user, options)], options, warnings };
    return { results: edges > 0 ? await rankAll(job, users, options) : [], options, warnings };
  };
}

async function reachOf(job: Job, user: UserCells, { hops }: ReachOptions): Promise<ReachRow> {
  const byHop: number[] = [];
  job.set({ source: user.key });
  await job.alias('distances', 'distances_start');
  for (let hop = 1; hop <= hops; hop++) {
    job.announce(`Reach: hop ${hop}`);
    job.set({ hop });
    await job.keep('distances', 'distances_step');
    const [{ users }] = await job.rows<{ users: number }>('frontier_size');
    if (users === 0) break;
    byHop.push(users);
  }
  return { ...userRowOf(user), reach: byHop.reduce((sum, users) => sum + users, 0), byHop };
}

async function rankAll(job: Job, users: number, { hops }: ReachOptions): Promise<ReachRow[]> {
  job.set({ blocks: Math.ceil(Math.max(1, users) / USERS_PER_BLOCK) });
  await job.keep('circles', 'circles_start');
  for (let hop = 1; hop < hops; hop++) {
    job.announce(`Reach: hop ${hop}`);
    await job.keep('circles', 'circles_step');
    if ((await job.rows('circles_growing')).length === 0) break;
  }
  // The last superstep is by far the largest, so it is counted as it streams and never kept.
  job.announce('Reach: last hop');
  const rows = await job.rows<UserCells & Placed & { reach: number }>('reach_ranking');
  return inOrder(rows).map((row) => ({ ...userRowOf(row), reach: row.reach }));
}
