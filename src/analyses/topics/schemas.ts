import { z } from 'zod';
import { filterShape, limitOption, seedOption, tagOption, topicOption } from '../../model/options.ts';
import { topicHashtag } from '../../model/query/topic.ts';
import { discountShape } from '../coordination/discount-schemas.ts';
import { rankStabilityShape } from '../stability/schemas.ts';

export * from './report-schemas.ts';

const MAX_NEIGHBOURS = 50;
const MAX_EVIDENCE = 50;

const share = z.number().min(0).max(1);
const threshold = z.int().min(0).max(1_000_000);
const oneHashtag = tagOption.refine((typed) => topicHashtag(typed) !== undefined, {
  error: 'expected one hashtag; influencers, urls and terms also take a query as their topic',
});
const tagList = z.array(oneHashtag).max(MAX_NEIGHBOURS);
const evidence = z
  .int()
  .min(0)
  .max(MAX_EVIDENCE)
  .default(3)
  .describe('How many posts to show behind each score');

/** An option without a default takes the preset's value. */
export const similarityShape = {
  preset: z.enum(['default', 'thesis']).default('default').describe('Fills the options that are not given'),
  measure: z.enum(['cosine', 'euclidean', 'mean']).optional().describe('How two count vectors are compared'),
  userWeight: share
    .optional()
    .describe('The share of similarity that comes from authors; the rest is from URLs'),
  span: z
    .enum(['all', 'shared'])
    .optional()
    .describe('Compare all entries, or only those that both hashtags have'),
  counts: z.enum(['log', 'raw']).optional().describe('Count n posts as 1 + ln n, or as n'),
  minSharedUsers: threshold.optional().describe('Authors that two hashtags must share'),
  minSharedUrls: threshold.optional().describe('URLs that two hashtags must share'),
  ...filterShape,
};

const neighbours = z
  .int()
  .min(0)
  .max(MAX_NEIGHBOURS)
  .default(10)
  .describe('How many similar hashtags join the topic');
const exclude = tagList.optional().describe('Hashtags to leave out');

export const topicShape = {
  neighbours,
  hashtags: tagList.optional().describe('The topic’s other hashtags, in order, instead of the similar ones'),
  exclude,
  ...similarityShape,
};

const influenceShape = {
  followers: z.enum(['log-share', 'raw']).optional().describe('How followers count'),
  weights: z
    .array(z.number().min(0).max(1e6))
    .length(3)
    .optional()
    .describe('Of reposts, likes and followers'),
};

export const METHODS = ['topic', 'pagerank', 'followers', 'account', 'learned'] as const;

export const similarHashtagsOptions = z.strictObject({
  tag: oneHashtag.optional().describe('A hashtag; without one, the neighbours of every hashtag'),
  limit: limitOption(),
  exclude,
  evidence,
  ...similarityShape,
});

export const influencersOptions = z.strictObject({
  tag: topicOption,
  limit: limitOption(),
  method: z.enum(METHODS).default('topic').describe('What makes a user influential'),
  ...discountShape,
  evidence,
  ...rankStabilityShape,
  ...influenceShape,
  ...topicShape,
});

export const urlsOptions = z.strictObject({
  tag: topicOption,
  limit: limitOption(),
  group: z
    .enum(['url', 'page', 'domain'])
    .default('url')
    .describe('Rank each link, or join those of one page or domain'),
  by: z.enum(['mean', 'total']).default('mean').describe('The mean or the sum over the posts that carry it'),
  likeWeight: share
    .default(0.5)
    .describe('The share of the score that comes from likes; the rest is from reposts'),
  minPosts: threshold.default(1).describe('Posts that a URL must be in'),
  ...discountShape,
  evidence,
  ...rankStabilityShape,
  ...topicShape,
});

export const topicsOptions = z.strictObject({
  limit: limitOption(),
  neighbours: neighbours.describe('How many similar hashtags each one is linked to'),
  resolution: z.number().min(0.01).max(100).default(1).describe('Higher gives more and smaller topics'),
  members: z.int().min(1).max(10_000).default(20).describe('How many of each topic’s hashtags to list'),
  seed: seedOption,
  ...similarityShape,
});

export const hashtagsOptions = z.strictObject({
  query: z.string().max(200).default('').describe('The start of a hashtag, or a near spelling'),
  limit: limitOption(),
  ...filterShape,
});

export const topicNetworkOptions = z.strictObject({
  tag: topicOption,
  limit: z.int().min(1).max(100_000).default(50).describe('How many users, and how many URLs, to include'),
  ...influenceShape,
  ...topicShape,
});

export const hashtagNetworkOptions = topicsOptions.omit({ members: true }).extend({
  limit: limitOption(200).describe('How many of the most used hashtags to include'),
});

export const evaluateOptions = z.strictObject({
  minAuthors: threshold.default(20).describe('Authors that a hashtag needs to be judged'),
  minPosts: threshold
    .default(100)
    .describe('Original posts that a hashtag needs, for its influencers to be judged'),
  maxHashtags: z.int().min(1).max(10_000).default(200).describe('Judge at most this many, the most used'),
  seed: seedOption,
  limit: limitOption(20),
  ...filterShape,
});

export type SimilarHashtagsOptions = z.input<typeof similarHashtagsOptions>;
export type InfluencersOptions = z.input<typeof influencersOptions>;
export type UrlsOptions = z.input<typeof urlsOptions>;
export type TopicsOptions = z.input<typeof topicsOptions>;
export type HashtagsOptions = z.input<typeof hashtagsOptions>;
export type TopicNetworkOptions = z.input<typeof topicNetworkOptions>;
export type HashtagNetworkOptions = z.input<typeof hashtagNetworkOptions>;
export type EvaluateOptions = z.input<typeof evaluateOptions>;
