import { z } from 'zod';
import { ENTITY_TYPES, SENTIMENTS } from '../../model/labels.ts';
import { filterShape, limitOption } from '../../model/options.ts';
import { discountedShape, discountShape, movedShape } from '../coordination/discount-schemas.ts';
import { postRow, reportSchema } from '../report.ts';
import { durationOption } from './duration.ts';

export const trendsOptions = z.strictObject({
  of: z.enum(['hashtags', 'terms', 'domains']).default('hashtags').describe('What to rank'),
  by: z.enum(['count', 'burst']).default('count').describe('Most used, or unusually busy'),
  window: durationOption
    .optional()
    .describe('Only the last 15m, 1h, 7d…; by count the default is all time, by burst 1h'),
  minAccounts: z.int().min(1).max(1_000_000).default(5).describe('A burst needs this many accounts'),
  sample: z
    .int()
    .min(0)
    .max(10_000)
    .default(100)
    .describe('Newest uses of each trend to read for spellings, entities and sentiment'),
  evidence: z
    .int()
    .min(0)
    .max(100)
    .default(3)
    .describe('Recent posts to show for each trend, from its sample'),
  limit: limitOption(),
  ...discountShape,
  ...filterShape,
});

const entityType = z.enum(ENTITY_TYPES);

const recentPost = postRow.extend({
  sentiment: z.enum(SENTIMENTS).nullable().describe('Null when the model does not know the language'),
  entities: z.array(z.object({ start: z.int(), end: z.int(), type: entityType })),
});

const trendRow = z.object({
  hashtag: z.string(),
  label: z.string().describe('The most used spelling'),
  count: z.int().describe('Posts and reposts in the period'),
  accounts: z.int().describe('Their distinct authors'),
  score: z.number(),
  expected: z
    .number()
    .optional()
    .describe(
      'By burst: the mean accounts of the 24 windows before, at least 1; for a term, the accounts at its earlier share',
    ),
  history: z.array(z.object({ start: z.string(), count: z.int(), accounts: z.int() })),
  spellings: z.array(z.object({ spelling: z.string(), count: z.int() })),
  entities: z.array(z.object({ name: z.string(), type: entityType, count: z.int() })),
  sentiment: z
    .object({ negative: z.number(), neutral: z.number(), positive: z.number(), posts: z.int() })
    .nullable()
    .describe('Shares of the sampled posts whose language the model knows; null when there are none'),
  recentPosts: z.array(recentPost),
  ...movedShape,
});

export const trendsReport = reportSchema(trendRow).extend({
  ...discountedShape,
  period: z.object({
    since: z.string().nullable().describe('Null when every post counts, however old'),
    until: z.string().nullable().describe('Just after the newest post, unless given'),
  }),
});

const termTrendRow = z.object({
  term: z.string().describe('A word, a phrase or a domain'),
  ...trendRow.omit({ hashtag: true }).shape,
});
export const anyTrendsReport = trendsReport.extend({ results: z.array(z.union([trendRow, termTrendRow])) });

export type TermTrend = z.output<typeof termTrendRow>;
export type TermTrendsReport = Omit<TrendsReport, 'results'> & { results: TermTrend[] };
export type TrendsOptions = z.input<typeof trendsOptions>;
export type TrendsSettings = z.output<typeof trendsOptions>;
export type TrendsReport = z.output<typeof trendsReport>;
export type Trend = z.output<typeof trendRow>;
