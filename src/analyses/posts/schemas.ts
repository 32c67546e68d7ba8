import { z } from 'zod';
import { filterShape, limitOption } from '../../model/options.ts';
import { postRow, reportSchema } from '../report.ts';
import { durationOption } from '../trends/duration.ts';

export const postsOptions = z.strictObject({
  by: z
    .enum(['engagement', 'newest', 'oldest'])
    .default('engagement')
    .describe('Likes plus reposts, or time'),
  limit: limitOption(),
  ...filterShape,
});

export const timelineOptions = z.strictObject({
  step: durationOption.default('1d').describe('The length of a row: 15m, 1h, 1d, 1w…'),
  ...filterShape,
});

export const linkedPostRow = postRow.extend({
  link: z.string().nullable().describe('Its address on the network; null when its id does not tell'),
});

export const postsReport = reportSchema(linkedPostRow).extend({
  total: z.int().describe('All original posts that match'),
});

export const timelineReport = reportSchema(
  z.object({
    start: z.string(),
    posts: z.int().describe('Original posts'),
    reposts: z.int(),
    accounts: z.int().describe('The distinct authors of both'),
  }),
);

export type LinkedPostRow = z.output<typeof linkedPostRow>;
export type PostsOptions = z.input<typeof postsOptions>;
export type PostsReport = z.output<typeof postsReport>;
export type TimelineOptions = z.input<typeof timelineOptions>;
export type TimelineReport = z.output<typeof timelineReport>;
