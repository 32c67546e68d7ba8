import { z } from 'zod';
import { filterShape, limitOption, topicOption } from '../../model/options.ts';
import { reportSchema } from '../report.ts';
import { topicFields, topicShape } from '../topics/schemas.ts';

export const MIN_TERM_ACCOUNTS = 3;

export const termsOptions = z.strictObject({
  tag: topicOption,
  limit: limitOption(),
  minAccounts: z
    .int()
    .min(1)
    .max(1_000_000)
    .default(MIN_TERM_ACCOUNTS)
    .describe('Accounts in the topic that a term needs'),
  neighbours: topicShape.neighbours
    .unwrap()
    .default(0)
    .describe('How many similar hashtags join a hashtag’s topic'),
  ...filterShape,
});

const termRow = z.object({
  term: z.string().describe('A hashtag has its #'),
  kind: z.enum(['word', 'phrase', 'hashtag']),
  posts: z.int().describe('Original posts in the topic that have it'),
  accounts: z.int(),
  score: z.number().describe('Dunning’s G²'),
});

export const termsReport = reportSchema(termRow).extend({
  ...topicFields,
  total: z.int().describe('Original posts in the topic'),
});

export type TermRow = z.output<typeof termRow>;
export type TermsOptions = z.input<typeof termsOptions>;
export type TermsReport = z.output<typeof termsReport>;
