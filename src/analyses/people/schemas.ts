import { z } from 'zod';
import { filterShape, limitOption, seedOption, userOption } from '../../model/options.ts';
import { reportSchema, userRow } from '../report.ts';

export const SHARED_EXAMPLES = 5;

export const similarUsersOptions = z.strictObject({
  user: userOption,
  method: z
    .enum(['tfidf', 'counts', 'word2vec'])
    .default('tfidf')
    .describe('How a document becomes the vector whose cosine is taken'),
  documents: z
    .enum(['posts', 'hashtags'])
    .default('posts')
    .describe('Compare the posts that users reposted or answered, or the hashtags that they posted'),
  dimensions: z.int().min(1).max(256).default(15).describe('word2vec: length of a vector'),
  minCount: z.int().min(1).max(1_000_000).default(1).describe('word2vec: leave out rarer posts or hashtags'),
  window: z.int().min(1).max(50).default(5).describe('word2vec: how far apart two terms of a pair may be'),
  negatives: z.int().min(1).max(50).default(5).describe('word2vec: noise terms for each pair'),
  iterations: z.int().min(1).max(200).default(20).describe('word2vec: passes over the documents'),
  learningRate: z.number().min(0.0001).max(0.25).default(0.025).describe('word2vec: the first step size'),
  seed: seedOption,
  limit: limitOption(5),
  ...filterShape,
});
export type SimilarUsersOptions = z.output<typeof similarUsersOptions>;

export const similarUserRow = userRow.extend({
  score: z.number(),
  sharedCount: z.int().describe('How many posts or hashtags are in both documents'),
  shared: z
    .array(z.string())
    .describe(`Up to ${SHARED_EXAMPLES} of them, the rarest first: post ids or hashtags`),
});
export type SimilarUserRow = z.output<typeof similarUserRow>;
export const similarUsersReport = reportSchema(similarUserRow);

const alsShape = {
  preset: z
    .enum(['default', 'spark'])
    .default('default')
    .describe('spark: rank 8, 20 iterations, regularisation 0.01 and alpha 1'),
  rank: z.int().min(1).max(256).optional().describe('Factors for each user; 48 in the default preset'),
  iterations: z
    .int()
    .min(1)
    .max(200)
    .optional()
    .describe('Rounds of alternating least squares; 15 in the default preset'),
  regularisation: z
    .number()
    .min(0)
    .max(10_000)
    .optional()
    .describe('Penalty on squared factors; the default preset scales it to alpha and the data'),
  alpha: z
    .number()
    .min(0)
    .max(1000)
    .optional()
    .describe('Confidence is 1 + alpha × mentions; 20 in the default preset'),
  seed: seedOption,
};

export const recommendOptions = z.strictObject({
  user: userOption.optional(),
  includeKnown: z.boolean().default(false).describe('Also suggest accounts that the user has mentioned'),
  ...alsShape,
  limit: limitOption(5).describe('How many suggestions for each user'),
  ...filterShape,
});
export type AlsSettings = Record<'rank' | 'iterations' | 'regularisation' | 'alpha' | 'seed', number>;
export type RecommendOptions = z.output<typeof recommendOptions> & AlsSettings;

export const recommendationRow = userRow.extend({
  forId: z.string().optional().describe('Whom the suggestion is for, when no user was named'),
  forHandle: z.string().nullable().optional(),
  score: z.number().describe('The predicted preference; for a popular account, its mentions'),
  reason: z
    .enum(['related', 'known', 'popular'])
    .describe('Related to accounts that the user mentions, one of those, or popular when they tell nothing'),
  because: userRow.nullable().describe('The mentioned account that adds most to a related one’s score'),
});
export type RecommendationRow = z.output<typeof recommendationRow>;
export const recommendReport = reportSchema(recommendationRow);

export const evaluateRecommendOptions = z.strictObject({
  ...alsShape,
  limit: limitOption(5).describe('The k of recall@k and NDCG@k'),
  ...filterShape,
});
export type EvaluateRecommendOptions = z.output<typeof evaluateRecommendOptions> & AlsSettings;

export const recommendQualityRow = z.object({
  method: z.enum(['als', 'popularity']),
  recall: z.number(),
  ndcg: z.number(),
  users: z.int().describe('How many users had an account held out'),
});
export type RecommendQualityRow = z.output<typeof recommendQualityRow>;
export const evaluateRecommendReport = reportSchema(recommendQualityRow);
