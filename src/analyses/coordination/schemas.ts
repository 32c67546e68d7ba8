import { z } from 'zod';
import { filterShape, limitOption, MAX_LIMIT } from '../../model/options.ts';
import { postRow, reportSchema, userRow } from '../report.ts';

export const TOOLKIT_DEFAULTS = { kind: 'repost', window: 60, minWeight: 2 } as const;
const TOOLKIT_OPTIONS = Object.keys(TOOLKIT_DEFAULTS) as (keyof typeof TOOLKIT_DEFAULTS)[];

export const coordinationShape = {
  preset: z
    .enum(['default', 'toolkit'])
    .default('default')
    .describe('Test each pair against chance, or apply the rule of coordination-network-toolkit'),
  kind: z
    .enum(['repost', 'link', 'text', 'reply'])
    .optional()
    .describe('Toolkit: what two posts must have in common; by default repost'),
  window: z
    .number()
    .min(0)
    .max(31_536_000)
    .optional()
    .describe('Toolkit: the most seconds between them; by default 60'),
  minWeight: z
    .int()
    .min(1)
    .max(1_000_000)
    .optional()
    .describe('Toolkit: how many such posts make an edge; by default 2'),
  ...filterShape,
};

export const coordinationOptions = z
  .strictObject({
    ...coordinationShape,
    evidence: z.int().min(0).max(1000).default(5).describe('How many of each group’s joint actions to show'),
    maxPosts: z.int().min(2).max(10_000).default(50).describe('How many posts to show of each joint action'),
    maxPairs: z.int().min(0).max(MAX_LIMIT).default(100_000).describe('How many pairs to list'),
    limit: limitOption(100).describe('How many groups to give'),
  })
  .superRefine((options, context) => {
    if (options.preset === 'toolkit') return;
    for (const name of TOOLKIT_OPTIONS.filter((option) => options[option] !== undefined)) {
      const message = 'belongs to the toolkit preset; the default tries every kind and window by itself';
      context.addIssue({ code: 'custom', path: [name], message });
    }
  });

const kind = z.enum(['repost', 'link', 'text', 'hashtags', 'reply']);

const jointAction = z.object({
  kind,
  shared: z.string().describe('The link, words or hashtags; or the id of the post reposted or answered'),
  original: postRow.optional().describe('The post reposted or answered'),
  accounts: z.int().describe('How many of the group took part'),
  start: z.string(),
  end: z.string(),
  postCount: z.int(),
  posts: z.array(postRow).describe('The first of them, in time order'),
});

const groupRow = z.object({
  id: z.int().describe('From 1, the largest first'),
  size: z.int(),
  accounts: z.array(userRow),
  kinds: z.array(kind).describe('What they shared, the most frequent first'),
  jointActions: z.int().describe('How many times some of them shared one thing together'),
  evidence: z.array(jointAction).describe('The joint actions that most of them took part in'),
});

const pairRow = z.object({
  from: z.string(),
  to: z.string(),
  fromPlatform: z.string(),
  toPlatform: z.string(),
  fromHandle: z.string().nullable(),
  toHandle: z.string().nullable(),
  weight: z.int().optional().describe('Toolkit: the posts of `from` that `to` matched'),
  logEvidence: z.number().optional().describe('The natural logarithm of the likelihood ratio'),
  window: z.number().describe('In seconds'),
  group: z.int().nullable().describe('Null for a pair that is in no group'),
});

const relayRow = userRow.extend({
  hashtags: z.array(z.string()),
  reposts: z.int().describe('Set aside before the test'),
});

export const coordinationReport = reportSchema(groupRow).extend({
  pairs: z.array(pairRow).describe('The strongest first'),
  relays: z.array(relayRow).describe('Accounts that repost much of what a hashtag gets'),
  totals: z.object({ groups: z.int(), accounts: z.int(), pairs: z.int(), lonePairs: z.int() }),
});

export type CoordinationOptions = z.input<typeof coordinationOptions>;
export type CoordinationReport = z.output<typeof coordinationReport>;
export type CoordinationSettings = z.output<z.ZodObject<typeof coordinationShape>>;
export type JointAction = z.output<typeof jointAction>;
export type ToolkitRule = Required<Pick<CoordinationSettings, keyof typeof TOOLKIT_DEFAULTS>>;
