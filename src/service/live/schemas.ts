import { z } from 'zod';

export const gapSchema = z.object({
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

export type Gap = z.output<typeof gapSchema>;
export type StreamStatus = z.output<typeof streamStatusSchema>;
