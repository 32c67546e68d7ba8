import { z } from 'zod';

/** What every analysis returns, from the library, the CLI and HTTP alike. */
export interface Report<Row = Record<string, unknown>, Options = Record<string, unknown>> {
  results: Row[];
  /** As resolved: defaults and presets filled in. */
  options: Options;
  warnings: string[];
}

export interface RunContext {
  /** `done` runs from 0 to 1, where it is known. */
  onProgress?(task: string, done?: number): void;
  signal?: AbortSignal;
}

export function reportSchema<Row extends z.ZodObject>(row: Row) {
  return z.object({
    results: z.array(row),
    options: z.record(z.string(), z.unknown()),
    warnings: z.array(z.string()),
  });
}

export const userRow = z.object({ id: z.string(), platform: z.string(), handle: z.string().nullable() });
export type UserRow = z.output<typeof userRow>;

export const postRow = z.object({
  id: z.string(),
  platform: z.string(),
  author: userRow.nullable(),
  createdAt: z.string().nullable(),
  text: z.string().nullable(),
  likes: z.number(),
  reposts: z.number(),
});
export type PostRow = z.output<typeof postRow>;
