import { z } from 'zod';
import { countsSchema } from '../../analyses/overview/schemas.ts';
import { fileReportSchema } from '../../sources/files/report.ts';

export const importReply = countsSchema.extend({
  skipped: z.int(),
  files: z.array(fileReportSchema),
  warnings: z.array(z.string()),
});
export type ImportReply = z.output<typeof importReply>;

export const importsReply = z.object({
  results: z.array(
    z.object({
      id: z.int(),
      source: z.string(),
      at: z.string().describe('When it began'),
      posts: z.int().describe('The posts and reposts that it brought, new or not'),
    }),
  ),
  options: z.object({}),
  warnings: z.array(z.string()),
});
export type ImportsReply = z.output<typeof importsReply>;

const undoCounts = z.object({ posts: z.int(), users: z.int(), follows: z.int(), likes: z.int() });

export const undoReply = z.object({
  id: z.int(),
  source: z.string(),
  removed: undoCounts,
  kept: undoCounts.describe('What something else brought too'),
  warnings: z.array(z.string()).describe('What could not be taken back'),
});
export type UndoReply = z.output<typeof undoReply>;

export const browserReply = z.object({
  url: z.string().nullable().describe('It never holds a password'),
  advice: z.string().nullable().describe('Without a URL, how to get one'),
});
export type BrowserReply = z.output<typeof browserReply>;
