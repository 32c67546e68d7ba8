import { z } from 'zod';
import { discountedShape, movedShape } from '../coordination/discount-schemas.ts';
import { postRow, reportSchema, userRow } from '../report.ts';
import { rankRangeShape } from '../stability/schemas.ts';

const hashtag = z.object({ hashtag: z.string(), label: z.string().describe('The most used spelling') });
const topPosts = z.array(postRow).describe('The most liked and reposted of the posts behind the score');
export const topicFields = {
  topic: z
    .array(hashtag.extend({ weight: z.number() }))
    .describe('The topic’s hashtags, in order. A query stands in for one'),
  query: z.string().optional().describe('Only when the topic was taken as a query'),
};

export const similarHashtagRow = hashtag.extend({
  forHashtag: z.string().optional().describe('Only when no hashtag was named'),
  score: z.number(),
  userScore: z.number(),
  urlScore: z.number(),
  sharedUsers: z.int(),
  sharedUrls: z.int(),
  topPosts: topPosts.optional(),
});

export const influencerRow = userRow.extend({
  ...movedShape,
  score: z.number(),
  parts: z.record(z.string(), z.number()).describe('They add up to the score'),
  posts: z.int().describe('The user’s original posts in the topic'),
  likes: z.number(),
  reposts: z.number(),
  followers: z.number(),
  ...rankRangeShape,
  topPosts,
});

export const urlRow = z.object({
  url: z.string().describe('By page its most used form, and by domain the domain'),
  shortener: z.boolean().optional().describe('By domain: whether it is a link shortener'),
  ...movedShape,
  score: z.number(),
  parts: z.object({ likes: z.number(), reposts: z.number() }).describe('They add up to the score'),
  posts: z.int(),
  likes: z.number(),
  reposts: z.number(),
  ...rankRangeShape,
  topPosts,
});

export const hashtagRow = hashtag.extend({ posts: z.int(), authors: z.int() });

export const topicRow = hashtag.extend({
  size: z.int().describe('Hashtags in the topic; it is named for the most used'),
  posts: z.int(),
  authors: z.int(),
  hashtags: z.array(z.string()).describe('The most used first'),
});

export const networkNode = z.object({
  key: z.string(),
  type: z.enum(['hashtag', 'user', 'url']),
  label: z.string(),
  score: z.number().describe('A user’s or URL’s score; a hashtag’s weight in the topic, or its posts'),
  topic: z.string().optional().describe('In the hashtag network, the hashtag that names its topic'),
  x: z.number(),
  y: z.number(),
});

export const qualityRow = z.object({
  task: z.enum(['influencers', 'similar-hashtags']),
  method: z.string(),
  ndcg: z.number().describe('Mean NDCG@10'),
  low: z.number().nullable().describe('Of the mean’s 95% interval. Null with fewer than five hashtags'),
  high: z.number().nullable(),
  hashtags: z.int(),
});

const networkEdge = z.object({ source: z.string(), target: z.string(), weight: z.number() });

export const similarHashtagsReport = reportSchema(similarHashtagRow);
export const influencersReport = reportSchema(influencerRow).extend({ ...topicFields, ...discountedShape });
export const urlsReport = reportSchema(urlRow).extend({ ...topicFields, ...discountedShape });
export const topicsReport = reportSchema(topicRow).extend({ modularity: z.number() });
export const hashtagsReport = reportSchema(hashtagRow);
export const networkReport = reportSchema(networkNode).extend({ edges: z.array(networkEdge) });
export const evaluateReport = reportSchema(qualityRow).extend({
  ceilings: z.array(qualityRow).describe('What foresight would score with the users seen before the cut'),
});

export type SimilarHashtagsReport = z.output<typeof similarHashtagsReport>;
export type InfluencersReport = z.output<typeof influencersReport>;
export type UrlsReport = z.output<typeof urlsReport>;
export type TopicsReport = z.output<typeof topicsReport>;
export type HashtagsReport = z.output<typeof hashtagsReport>;
export type NetworkReport = z.output<typeof networkReport>;
export type EvaluateReport = z.output<typeof evaluateReport>;
