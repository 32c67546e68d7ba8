import { z } from 'zod';
import { PLATFORM_PATTERN } from '../../model/keys.ts';

export function isTimezone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return /^[+-](?:0\d|1[0-4]):[0-5]\d$/.test(timeZone);
  }
}

export const readOptions = z.strictObject({
  map: z
    .array(z.string().regex(/^[^=]+=./, 'expected field=column, such as text=Message'))
    .max(100)
    .optional()
    .describe('Which column of a table holds a field, as field=column; unused=column leaves one out'),
  timezone: z
    .string()
    .refine(isTimezone, 'expected a zone such as Europe/Madrid, or an offset such as +02:00')
    .optional()
    .describe('The zone of times that name none, such as Europe/Madrid (default: UTC)'),
  dateOrder: z
    .enum(['dmy', 'mdy'])
    .optional()
    .describe('Whether the day or the month comes first in dates such as 01/02/2024'),
  encoding: z
    .string()
    .max(40)
    .optional()
    .describe('The encoding of text files, such as windows-1251 (default: detected)'),
  reverseFollows: z.boolean().optional().describe('Read the pair "a b" of a follow list as b follows a'),
  sourcePlatform: z
    .string()
    .regex(PLATFORM_PATTERN, 'expected a short lower-case name, such as bluesky')
    .optional()
    .describe('The platform of rows that do not show theirs (default: x)'),
  pseudonymize: z.boolean().optional().describe('Replace ids and handles by keyed hashes, and drop names'),
});

export type ReadOptions = z.input<typeof readOptions>;
