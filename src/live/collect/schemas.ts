import { z } from 'zod';
import { countsSchema } from '../../analyses/overview/schemas.ts';

export const collectReportSchema = countsSchema.extend({
  skipped: z.int().describe('Records that could not be kept'),
  endedBy: z
    .enum(['end', 'max-posts', 'budget', 'stop', 'failure'])
    .describe('end: the network gave no more. After any other, the same run goes on from where it was'),
  period: z
    .object({ since: z.string().nullable().describe('Null: from the beginning'), until: z.string() })
    .nullable()
    .describe('The time that this run and earlier ones have read without a break; null when there is none'),
  leftOut: z.object({
    privatePosts: z.int(),
    hiddenAccounts: z.int().describe('Accounts that ask not to be shown or indexed'),
    hiddenPosts: z.int().describe('Their posts, and reposts of those'),
  }),
  refreshed: z.object({ edited: z.int(), deleted: z.int(), inactiveAccounts: z.int() }).optional(),
  cost: z.object({ posts: z.int(), users: z.int(), dollars: z.number() }).optional(),
  warnings: z.array(z.string()).describe('What could not be had'),
});

export const collectProgressSchema = z.object({
  posts: z.int().describe('Posts and reposts so far'),
  maxPosts: z.int(),
  follows: z.int().describe('Read so far; one that is seen from both ends counts twice'),
  reached: z.string().nullable().describe('How far back in time the run has come'),
  waiting: z
    .object({ host: z.string(), until: z.string(), seconds: z.int().describe('Left to wait') })
    .nullable()
    .describe('For a rate limit'),
});

export type CollectReport = z.output<typeof collectReportSchema>;
export type CollectProgress = z.output<typeof collectProgressSchema>;
