import { z } from 'zod';
import { filterShape, limitOption, postOption, seedOption, userOption } from '../../model/options.ts';
import { type Report, reportSchema, userRow } from '../report.ts';

export const MAX_HOPS = 1_000_000;

const networkShape = {
  hops: z.int().min(1).max(MAX_HOPS).default(2).describe('1 is followers, 2 adds their followers, and so on'),
  over: z
    .enum(['follows', 'interactions'])
    .default('follows')
    .describe('What makes an audience: follows, or reposts, quotes, replies and mentions'),
  ...filterShape,
};

export const reachOptions = z
  .strictObject({
    user: userOption.optional(),
    ...networkShape,
    cover: z.int().min(1).max(1000).optional().describe('Choose this many users who reach the most together'),
    approximate: z
      .boolean()
      .default(false)
      .describe('Estimate the ranking by HyperBall, for very large graphs'),
    precision: z.int().min(7).max(14).default(10).describe('An estimate uses 2 to this power of registers'),
    seed: seedOption,
    threads: z
      .int()
      .min(1)
      .max(64)
      .optional()
      .describe('How many threads to use; by default one for each core'),
    limit: limitOption(),
  })
  .refine(({ user, cover }) => user === undefined || cover === undefined, {
    path: ['cover'],
    error: 'chooses among all users, so it takes no user',
  })
  .refine(({ approximate, cover }) => !approximate || cover === undefined, {
    path: ['cover'],
    error: 'is always exact, so it does not go with approximate',
  });
export type ReachOptions = z.output<typeof reachOptions>;

const byHop = z.array(z.int()).describe('The users first reached at each hop, up to the last that adds any');

export const reachRow = userRow.extend({
  reach: z.int(),
  byHop: byHop.optional(),
  gain: z.int().optional().describe('With cover: the users that no earlier row reaches'),
  covered: z.int().optional().describe('With cover: the users that this row and the earlier ones reach'),
});
export type ReachRow = z.output<typeof reachRow>;

const approximation = z.object({
  registers: z.int(),
  expectedError: z.number().describe('The relative standard error of an estimate'),
  measuredError: z.number().describe('The root mean square relative error of the sampled users'),
  sampled: z.int().describe('How many users were also counted exactly'),
});
export type Approximation = z.output<typeof approximation>;

export const reachReport = reportSchema(reachRow).extend({ approximation: approximation.optional() });
export interface ReachReport extends Report<ReachRow, ReachOptions> {
  /** Present when the counts are estimates. */
  approximation?: Approximation;
}

export const impactOptions = z.strictObject({ post: postOption, ...networkShape, limit: limitOption() });
export type ImpactOptions = z.output<typeof impactOptions>;

export const impactRow = z.object({
  id: z.string(),
  platform: z.string(),
  reach: z.int(),
  byHop,
  spreaders: z.int().describe('The author and the known reposters'),
});
export type ImpactRow = z.output<typeof impactRow>;

export const impactReport = reportSchema(impactRow);
export type ImpactReport = Report<ImpactRow, ImpactOptions>;
