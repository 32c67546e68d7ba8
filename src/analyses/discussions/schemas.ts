import { z } from 'zod';
import { filterShape, limitOption, MAX_LIMIT, postOption } from '../../model/options.ts';
import { STANCES } from '../../model/records.ts';
import { postRow, type Report, reportSchema, userRow } from '../report.ts';
import { stabilityShape } from '../stability/schemas.ts';

const status = z.enum(['accepted', 'rejected', 'undecided']);
export type Status = z.output<typeof status>;

const judgingShape = {
  rule: z
    .enum(['standard', 'strict'])
    .default('standard')
    .describe('Whether an attack of equal weight defeats, or must be heavier before rounding'),
  support: z
    .enum(['none', 'weight'])
    .default('none')
    .describe("Whether direct supporters add to a post's weight"),
  program: z
    .enum(['settle', 'delta', 'flood'])
    .default('settle')
    .describe('The Pregel program; all give the same verdicts'),
  model: z
    .string()
    .min(1)
    .optional()
    .describe('A stance model from `train stance`, instead of the English one'),
  ...filterShape,
};
export type JudgingOptions = z.output<z.ZodObject<typeof judgingShape>>;

export const discussionOptions = z.strictObject({
  post: postOption,
  ...judgingShape,
  stances: z
    .array(z.enum(STANCES))
    .min(1)
    .optional()
    .describe('Show only the answers with these stances, and the posts they touch'),
  ...stabilityShape('Say how often each verdict holds when predicted stances are drawn by their confidence'),
  limit: limitOption(MAX_LIMIT),
});
export type DiscussionOptions = z.output<typeof discussionOptions>;

export const discussionsOptions = z.strictObject({
  by: z.enum(['size', 'controversy']).default('size').describe('What to rank by'),
  minPosts: z.int().min(2).max(MAX_LIMIT).default(2).describe('Leave out smaller discussions'),
  ...judgingShape,
  details: z.boolean().default(false).describe('In JSON, also give every verdict and answer of those listed'),
  limit: limitOption(),
});
export type DiscussionsOptions = z.output<typeof discussionsOptions>;

export const discussionsRow = z.object({
  id: z.string().describe('Of the root post'),
  platform: z.string(),
  posts: z.int().describe('Placeholders for missing posts included'),
  attacks: z.int(),
  supports: z.int(),
  defeats: z.int(),
  accepted: z.int(),
  rejected: z.int(),
  undecided: z.int(),
  controversy: z.number().describe('The share of answers that attack, at the low end of its 95% interval'),
  author: userRow.nullable(),
  text: z.string().nullable(),
});
export type DiscussionsRow = z.output<typeof discussionsRow>;

export const discussionRow = postRow.extend({
  parent: z.string().nullable(),
  depth: z.int(),
  missing: z.boolean().describe('A placeholder for a post that is absent or filtered out'),
  weight: z.number(),
  status,
  defeatedBy: z.array(z.string()).describe('The accepted posts that defeat this one'),
  stability: z.number().optional().describe('With stability: the share of the draws that give this status'),
  properties: z.unknown().optional().describe('As a discussion document gave them'),
});
export type DiscussionRow = z.output<typeof discussionRow>;

export const answerRow = z.object({
  from: z.string(),
  to: z.string(),
  stance: z.enum(STANCES),
  kind: z
    .enum(['reply', 'mention', 'link'])
    .describe('A link is given in the data, and is neither of the others'),
  source: z.enum(['given', 'predicted']),
  confidence: z.number().nullable().describe('Null where the stance is given, or its model states none'),
  model: z.string().optional().describe('The model of a label stored by `label`; absent for the small model'),
  defeats: z.boolean(),
});
export type AnswerRow = z.output<typeof answerRow>;

const answerToCheck = answerRow.extend({
  turns: z.number().describe('The verdicts that checking it is expected to turn'),
  text: z.string().nullable().describe('Of the answer'),
});

const discussionExtras = z.object({
  summary: discussionsRow,
  answers: z.array(answerRow),
  depth: z.object({ min: z.int(), max: z.int(), mean: z.number() }).describe('Of the leaves'),
  messages: z.int(),
  supersteps: z.int(),
  draws: z.int().optional().describe('With stability: how often the thread was judged'),
  toCheck: z
    .array(answerToCheck)
    .optional()
    .describe('With stability: the answers most worth checking by hand'),
});
export const discussionReport = reportSchema(discussionRow).extend(discussionExtras.shape);
export type DiscussionReport = Report<DiscussionRow, DiscussionOptions> & z.output<typeof discussionExtras>;

const details = z.object({
  verdicts: z.array(z.object({ id: z.string(), platform: z.string(), weight: z.number(), status })),
  answers: z.array(answerRow.extend({ platform: z.string() })),
});
export type DiscussionDetails = z.output<typeof details>;
export const discussionsReport = reportSchema(discussionsRow).extend({ details: details.optional() });
export type DiscussionsReport = Report<DiscussionsRow, DiscussionsOptions> & { details?: DiscussionDetails };
