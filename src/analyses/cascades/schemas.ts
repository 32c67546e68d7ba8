import { z } from 'zod';
import { filterShape, limitOption, postOption } from '../../model/options.ts';
import { postRow, reportSchema, userRow } from '../report.ts';

export const SOURCES = ['recorded', 'inferred', 'unknown'] as const;

export const cascadesOptions = z.strictObject({
  by: z.enum(['size', 'depth', 'virality']).default('size').describe('What to rank by'),
  minSize: z
    .int()
    .min(2)
    .max(100_000_000)
    .default(2)
    .describe('Accounts that a cascade needs, the author included'),
  limit: limitOption(),
  ...filterShape,
});

export const cascadeOptions = z.strictObject({
  post: postOption.describe('A post, or a repost of it: id or platform:id'),
  limit: limitOption(100_000).describe('How many shares to list, the earliest first'),
  ...filterShape,
});

const shape = z.object({
  size: z.int().describe('The accounts that shared it, the author included'),
  depth: z.int().describe('The longest chain from the author'),
  virality: z
    .number()
    .nullable()
    .describe('The mean distance between two shares; null when too few parents are known'),
  sources: z
    .object({ recorded: z.number(), inferred: z.number(), unknown: z.number() })
    .describe('The share of reposts whose parent is known in each way'),
});

const shareRow = z.object({
  id: z.string(),
  platform: z.string(),
  parent: z.string().nullable().describe('Null for the post itself'),
  source: z
    .enum(SOURCES)
    .nullable()
    .describe('Named by the network, inferred from a follow, or unknown and so put under the post'),
  author: userRow.nullable(),
  createdAt: z.string().nullable(),
  depth: z.int(),
  descendants: z.int().describe('The shares that came through it'),
});

export const cascadesReport = reportSchema(postRow.extend(shape.shape));
export const cascadeReport = reportSchema(shareRow).extend({ post: postRow, ...shape.shape });

export type CascadesOptions = z.input<typeof cascadesOptions>;
export type CascadesReport = z.output<typeof cascadesReport>;
export type CascadeOptions = z.input<typeof cascadeOptions>;
export type CascadeReport = z.output<typeof cascadeReport>;
export type Shape = z.output<typeof shape>;
export type Source = (typeof SOURCES)[number];
