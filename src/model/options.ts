// Options that several analyses share. Schemas take typed values; the fronts convert text to them.
import { z } from 'zod';
import { messageOf, SwaygraphError } from './errors.ts';
import { MAX_ID_LENGTH, PLATFORM_PATTERN } from './keys.ts';
import { MAX_QUERY_LENGTH, parseQuery } from './query/parse.ts';

export const MAX_LIMIT = 10_000_000;

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** An ISO 8601 date or time in milliseconds, read as UTC when it has no zone; NaN when it is neither. */
export function instantOf(text: string): number {
  const [, date, time = '00:00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const day = new Date(date);
  // Date rolls 30 February over into March.
  if (Number.isNaN(day.getTime()) || !day.toISOString().startsWith(date)) return Number.NaN;
  return Date.parse(`${date}T${time}${zone}`);
}

export const timeOption = z.string().refine((text) => !Number.isNaN(instantOf(text)), {
  error: 'expected a date such as 2024-05-01, or a time such as 2024-05-01T12:00:00Z',
});

const name = z.string().min(1).max(MAX_ID_LENGTH);
export const tagOption = name.describe('A hashtag, with or without #, in any case');
export const userOption = name.describe('A user: id, platform:id or @handle');
export const postOption = name.describe('A post: id or platform:id');
export const seedOption = z.int32().default(1).describe('Seed of the random numbers');

export const queryOption = z.string().superRefine((text, context) => {
  try {
    parseQuery(text);
  } catch (error) {
    context.addIssue(messageOf(error));
  }
});
export const topicOption = z
  .string()
  .min(1)
  .max(MAX_QUERY_LENGTH)
  .describe('A hashtag, with or without #, or a query such as \'"heat pump" OR boiler\'');

export function limitOption(rows = 10) {
  return z.int().min(1).max(MAX_LIMIT).default(rows).describe('How many rows to give');
}

export const filterShape = {
  match: queryOption
    .optional()
    .describe('Only posts that match this query: words, "a phrase", OR, -not, #tag, from:user, domain:…'),
  since: timeOption.optional().describe('Only posts from this time on'),
  until: timeOption.optional().describe('Only posts before this time'),
  lang: z.string().min(1).max(35).optional().describe('Only posts in this language; en also takes en-GB'),
  platform: z.string().regex(PLATFORM_PATTERN).optional().describe('Only x, bluesky, mastodon or reddit'),
};

/** Fills in defaults, or throws a usage error that names each wrong option. */
export function parseOptions<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input ?? {});
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map((issue) =>
    issue.code === 'unrecognized_keys'
      ? `Unknown option: ${issue.keys.join(', ')}`
      : `${issue.path.join('.') || 'options'}: ${issue.message}`,
  );
  throw new SwaygraphError('usage', problems.join('; '));
}
