import { z } from 'zod';
import { filterShape, tagOption } from '../../model/options.ts';
import { addressOption } from '../networks/api/settings.ts';

export const SOURCES =
  'bluesky, mastodon, x, tcp://HOST:PORT, - (standard input), or a file or folder to replay';

export const sourceOptions = z.strictObject({
  hashtags: z
    .array(tagOption)
    .min(1)
    .max(100)
    .optional()
    .describe('Keep only posts with one of these hashtags'),
  languages: z
    .array(filterShape.lang.unwrap())
    .min(1)
    .max(100)
    .optional()
    .describe('Keep only posts marked as in one of these languages'),
  address: addressOption.describe('The address of the network, in place of its usual one'),
  silenceSeconds: z
    .number()
    .min(0.01)
    .max(86_400)
    .optional()
    .describe('Reconnect after this much silence (default: 30 for x, 70 for other networks, never for tcp)'),
  wire: z.enum(['v1', 'v2']).optional().describe('bluesky: the Jetstream protocol, v2 unless given'),
  collections: z
    .array(z.enum(['posts', 'reposts', 'likes', 'follows']))
    .min(1)
    .optional()
    .describe('bluesky: what to ask for, posts and reposts unless given'),
  profiles: z
    .boolean()
    .optional()
    .describe('bluesky: look up the handles and follower counts of the accounts kept, unless --no-profiles'),
  recountMinutes: z
    .number()
    .min(0)
    .max(1440)
    .optional()
    .describe(
      'mastodon: read a post’s boosts and favourites this long after it came (default: 60; 0: never)',
    ),
  rule: z
    .string()
    .min(1)
    .max(1024)
    .optional()
    .describe('x: the rule of the filtered stream (default: from --hashtags)'),
  budget: z
    .int()
    .min(1)
    .max(1e9)
    .optional()
    .describe('x: stop once this many posts and users have been read, over all runs'),
  once: z.boolean().optional().describe('tcp: end when the sender closes, instead of connecting again'),
  speed: z
    .number()
    .min(0.001)
    .max(1e9)
    .optional()
    .describe('file: replay this many times faster than it happened'),
  rate: z.number().min(0.001).max(1e9).optional().describe('file: replay this many posts a second'),
});

export type SourceSettings = z.output<typeof sourceOptions>;
