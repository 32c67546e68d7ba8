// What `discount` adds to the options, rows and report of a ranking.
import { z } from 'zod';

export const discountShape = {
  discount: z
    .enum(['coordinated'])
    .optional()
    .describe('Rank without the posts, reposts and likes of accounts that acted together'),
};

export const movedShape = {
  previousRank: z
    .int()
    .nullable()
    .optional()
    .describe('With discount: its rank without; null when it had none'),
  moved: z.int().nullable().optional().describe('With discount: the places that it rose'),
};

const discounted = z.object({
  groups: z.int(),
  accounts: z.int(),
  posts: z.int().describe('Theirs, less reposts'),
  reposts: z.int(),
  likes: z.int(),
  dropped: z
    .array(
      z.object({
        name: z.string().describe('The @handle, link or term'),
        id: z.string().optional(),
        previousRank: z.int(),
        rank: z.int().nullable().describe('Null when nothing is left of it'),
        moved: z.int().nullable(),
      }),
    )
    .describe('The rows that are listed only without the discount'),
});

export const discountedShape = {
  discounted: discounted.optional().describe('With discount: what was left out'),
};

export type Discounted = z.output<typeof discounted>;
