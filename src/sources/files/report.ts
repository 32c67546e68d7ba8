import { z } from 'zod';
import type { PostRecord } from '../../model/records.ts';

const columnSchema = z.object({
  name: z.string(),
  field: z.string().nullable().describe('As `map` names it; null when the column is unused'),
  reason: z.string(),
  example: z.string().nullable().describe('The start of its first filled cell'),
});

const postSample: z.ZodType<PostRecord> = z.looseObject({ type: z.literal('post'), id: z.string() });

export const fileReportSchema = z.object({
  file: z.string().describe('A member of an archive is archive.zip/member'),
  format: z.string(),
  rows: z.int().describe('Lines, table rows, or the items of arrays, pages and threads'),
  posts: z.int().describe('Reposts included; repeats and context left out'),
  records: z.int().describe('The users, posts, follows and other records that the rows gave'),
  skipped: z.int().describe('Rows that could not be read'),
  problems: z
    .array(
      z.object({ line: z.int().describe('In a workbook or a Parquet file, the row'), cause: z.string() }),
    )
    .describe('The first few skipped rows'),
  warnings: z.array(z.string()).describe('What may be wrong or missing in the result'),
  notes: z.array(z.string()).describe('Why the number of posts differs from the number of rows'),
  columns: z.array(columnSchema).optional().describe('Of a table or of flat JSON'),
  platform: z
    .object({ name: z.string(), isAssumed: z.boolean(), reason: z.string() })
    .optional()
    .describe('Of a table or of flat JSON'),
  suggestions: z
    .array(z.object({ warning: z.string(), map: z.array(z.string()) }))
    .optional()
    .describe('For each warning that `map` can answer, the pairs to choose from'),
  samples: z.array(postSample).optional().describe('The first three posts as they will be stored'),
});

export type FileReport = z.output<typeof fileReportSchema>;
export type FileProblem = FileReport['problems'][number];
export type ColumnReport = z.output<typeof columnSchema>;

export interface ReadProgress {
  file: string;
  /** As stored, so before decompression. */
  bytesRead: number;
  totalBytes?: number;
}

export function emptyReport(file: string): FileReport {
  return {
    file,
    format: 'unknown',
    rows: 0,
    posts: 0,
    records: 0,
    skipped: 0,
    problems: [],
    warnings: [],
    notes: [],
  };
}
