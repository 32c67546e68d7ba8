import { z } from 'zod';
import { filterShape, limitOption, userOption } from '../../model/options.ts';
import { postRow, reportSchema, userRow } from '../report.ts';

export const countsSchema = z.object({
  posts: z.int().describe('Reposts included, context left out'),
  reposts: z.int(),
  context: z.int().describe('Posts known only from inside another'),
  users: z.int(),
  hashtags: z.int(),
  urls: z.int(),
  follows: z.int(),
});
export type Counts = z.output<typeof countsSchema>;

export const summaryOptions = z.strictObject({ limit: limitOption(100), ...filterShape });
export const summaryReport = reportSchema(
  z.object({
    platform: z.string(),
    posts: z.int(),
    users: z.int(),
    since: z.string().nullable(),
    until: z.string().nullable(),
  }),
).extend({
  totals: countsSchema,
  languages: z.array(z.string()).describe('Those that the posts state, the most used first'),
});

export const usersOptions = z.strictObject({
  query: z.string().max(200).default('').describe('The start of a handle, or a near spelling'),
  limit: limitOption(),
  ...filterShape,
});
const profileRow = userRow.extend({
  name: z.string().nullable(),
  followers: z.number().nullable(),
  following: z.number().nullable(),
  storedPosts: z.int(),
});
export const usersReport = reportSchema(profileRow);

export const profileOptions = z.strictObject({ user: userOption, limit: limitOption(), ...filterShape });
export const profileReport = reportSchema(
  z.object({
    hashtag: z.string(),
    label: z.string(),
    posts: z.int(),
    likes: z.number(),
    reposts: z.number(),
  }),
).extend({ user: profileRow, topPosts: z.array(postRow) });

export type SummaryOptions = z.input<typeof summaryOptions>;
export type SummaryReport = z.output<typeof summaryReport>;
export type UsersOptions = z.input<typeof usersOptions>;
export type UsersReport = z.output<typeof usersReport>;
export type ProfileOptions = z.input<typeof profileOptions>;
export type ProfileReport = z.output<typeof profileReport>;
