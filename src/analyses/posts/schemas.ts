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
  step: z
    .string()
    .refine((text) => text === 'auto' || durationOption.safeParse(text).success, {
      error: 'expected auto, or a length of time from 1s to 3650d, such as 15m, 1h or 7d',
    })
    .default('1d')
    .describe('The length of a row: 15m, 1h, 1d, 1w…, or auto for about a hundred rows'),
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
).extend({ stepMs: z.int().optional().describe('The length of a row, when there are any') });

export type LinkedPostRow = z.output<typeof linkedPostRow>;
export type PostsOptions = z.input<typeof postsOptions>;
export type PostsReport = z.output<typeof postsReport>;
export type TimelineOptions = z.input<typeof timelineOptions>;
export type TimelineReport = z.output<typeof timelineReport>;
