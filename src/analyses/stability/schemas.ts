import { z } from 'zod';
import { seedOption } from '../../model/options.ts';

export function stabilityShape(description: string) {
  return { stability: z.boolean().default(false).describe(description), seed: seedOption };
}

export const rankStabilityShape = stabilityShape(
  'Resample the topic’s posts, and give the range of each rank',
);

export const rankRangeShape = {
  bestRank: z
    .int()
    .optional()
    .describe('With stability: the top of the range that holds 90% of the resamples'),
  worstRank: z
    .int()
    .nullable()
    .optional()
    .describe('Its bottom. Null when over 5% of them do not rank it at all'),
};
export type RankRange = z.output<z.ZodObject<typeof rankRangeShape>>;

/** For the terminal: `1`, `2–5`, or `2–out` for a row that rests on so few posts that resamples often lack it. */
export function rangeCell({ bestRank, worstRank }: RankRange): { rank?: string } {
  return bestRank === undefined ? {} : { rank: [...new Set([bestRank, worstRank ?? 'out'])].join('–') };
}
