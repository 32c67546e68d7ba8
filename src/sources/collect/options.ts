import { z } from 'zod';
import { filterShape, queryOption } from '../../model/options.ts';
import { addressOption } from '../networks/api/settings.ts';

export const NETWORK_NAMES = ['bluesky', 'mastodon', 'reddit', 'x'] as const;

export const collectOptions = z.strictObject({
  network: z.enum(NETWORK_NAMES),
  query: queryOption.optional(),
  users: z
    .array(z.string().min(1).max(1000))
    .min(1)
    .max(100_000)
    .optional()
    .describe('Take these accounts’ own posts: handles, or a file with one on each line'),
  since: filterShape.since,
  until: filterShape.until,
  maxPosts: z.int().min(1).max(10_000_000).default(10_000).describe('Stop at this many posts and reposts'),
  with: z
    .array(z.enum(['profiles', 'threads', 'reposts', 'follows']))
    .default([])
    .describe('Also get these for the posts collected; profiles come anyway'),
  profiles: z.boolean().default(true).describe('Look up the handles and follower counts of the accounts'),
  maxFollows: z
    .int()
    .min(1)
    .max(10_000_000)
    .default(5000)
    .describe('How many followers of an account to read, and how many that it follows'),
  refresh: z
    .boolean()
    .default(false)
    .describe('Read the counts and profiles of what is stored again, and apply edits and deletes'),
  budget: z
    .int()
    .min(10)
    .max(1e9)
    .optional()
    .describe('x: read at most this many posts and users in this run'),
  archive: z
    .boolean()
    .optional()
    .describe('reddit: ask Arctic Shift; x: search all years (default: when the dates need it)'),
  address: addressOption.describe('The address of the network’s API, in place of its usual one'),
});

export type CollectOptions = z.input<typeof collectOptions>;
export type CollectSettings = z.output<typeof collectOptions>;
