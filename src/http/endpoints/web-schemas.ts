import { z } from 'zod';
import { countsSchema } from '../../analyses/overview/schemas.ts';

const fileReport = z.object({
  file: z.string(),
  format: z.string(),
  rows: z.int(),
  records: z.int(),
  skipped: z.int(),
  problems: z.array(z.object({ line: z.int(), cause: z.string() })).describe('The first few skipped rows'),
  warnings: z.array(z.string()),
  notes: z.array(z.string()),
});

export const importReply = countsSchema.extend({
  skipped: z.int(),
  files: z.array(fileReport),
  warnings: z.array(z.string()),
});
export type ImportReply = z.output<typeof importReply>;

export const browserReply = z.object({
  url: z.string().nullable().describe('It never holds a password'),
  advice: z.string().nullable().describe('Without a URL, how to get one'),
});
export type BrowserReply = z.output<typeof browserReply>;
