// Replies whose types the dashboard shares, apart from the code that only runs on Node.
import { z } from 'zod';
import { countsSchema } from '../../analyses/overview/schemas.ts';
import { collectProgressSchema } from '../../live/collect/schemas.ts';
import { fileReportSchema } from '../../sources/files/report.ts';

export const studyReply = z.object({
  name: z.string().nullable().describe('Null when the service reads files into memory'),
  readOnly: z.boolean().describe('Whether this caller is refused every route that writes'),
});
export type StudyReply = z.output<typeof studyReply>;

export const inspectReply = countsSchema.partial().extend({
  skipped: z.int().optional(),
  files: z.array(fileReportSchema),
  fields: z.array(z.string()).describe('What `map` can give a column'),
  error: z.string().nullable().describe('Why an import would fail. The counts are then left out'),
});
export type InspectReply = z.output<typeof inspectReply>;

const runSchema = collectProgressSchema.extend({ network: z.string(), query: z.string() });
export const runReply = z.object({
  run: runSchema.nullable().describe('Null when nothing is being collected'),
});
export type CollectRunReply = z.output<typeof runReply>;
