import { z } from 'zod';
import { sourceOptions } from '../sources/live/options.ts';

export const streamOptions = sourceOptions.extend({
  batchSeconds: z.number().min(0.01).max(3600).default(2).describe('How often posts are stored'),
  raw: z.string().min(1).optional().describe('Also write every event, as it came, to files in this folder'),
  rawMb: z.number().min(0.001).max(100_000).default(100).describe('The size at which a raw file is closed'),
  rawFiles: z.int().min(1).max(1_000_000).optional().describe('Keep only the newest so many raw files'),
});

export const liveOptions = z.strictObject({
  livePosts: z
    .int()
    .min(10)
    .max(10_000_000)
    .optional()
    .describe('Has no effect: live trends count every post'),
});

const gapSchema = z.object({
  since: z.string(),
  until: z.string().nullable().describe('Null while it lasts'),
  cause: z.string(),
});

export const streamStatusSchema = z.object({
  source: z.string(),
  state: z
    .enum(['connecting', 'live', 'reconnecting', 'waiting', 'stopped', 'elsewhere'])
    .describe('waiting: for Neo4j. elsewhere: not ended, and not run by this process'),
  posts: z.int().describe('New posts and reposts that it has stored, over all its runs'),
  lastBatchAt: z.string().nullable(),
  problem: z.string().nullable().describe('Why it is reconnecting, waiting or stopped'),
  gaps: z.array(gapSchema).describe('The last 100 times at which posts may have been missed, oldest first'),
});

export type StreamSettings = z.output<typeof streamOptions>;
export type StreamStatus = z.output<typeof streamStatusSchema>;
