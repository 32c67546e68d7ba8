import { z } from 'zod';
import { filterShape, limitOption, seedOption } from '../../model/options.ts';
import { linkedPostRow } from '../posts/schemas.ts';
import { reportSchema } from '../report.ts';

const MAX_THEMES = 100;

export const themesOptions = z.strictObject({
  count: z.int().min(1).max(MAX_THEMES).default(12).describe('How many themes to look for'),
  assignments: z
    .boolean()
    .default(false)
    .describe('Also give each post’s theme: in JSON beside the themes, in CSV instead'),
  evidence: z.int().min(0).max(50).default(3).describe('How many posts to show of each theme'),
  limit: limitOption(MAX_THEMES),
  seed: seedOption,
  ...filterShape,
});

const themeRow = z.object({
  id: z.int().describe('From 1, the largest first'),
  terms: z.array(z.string()).describe('The words that name it'),
  posts: z.int(),
  accounts: z.int(),
  query: z.string().nullable().describe('A query that approximates it'),
  precision: z.number().describe('The share of the query’s posts that are in the theme'),
  recall: z.number().describe('The share of the theme’s posts that the query finds'),
  topPosts: z.array(linkedPostRow).describe('The most liked and reposted of its posts that the query finds'),
});

export const themesReport = reportSchema(themeRow).extend({
  assignments: z.array(z.object({ id: z.string(), platform: z.string(), theme: z.int() })).optional(),
});

export type ThemesOptions = z.input<typeof themesOptions>;
export type ThemesReport = z.output<typeof themesReport>;
