import type { PostRow } from '../analyses/report.ts';
import { rangeCell } from '../analyses/stability/schemas.ts';
import * as schemas from '../analyses/topics/schemas.ts';
import { defineAnalysis } from './analysis.ts';
import { discountLines, movedColumn } from './discount.ts';

const lane = 'topics';
/** Work over every hashtag has its own lane, so that it never holds up one hashtag's rankings. */
const networkLane = 'topic-network';

export function topicLine({ topic, query }: Pick<schemas.InfluencersReport, 'topic' | 'query'>): string[] {
  if (query !== undefined) return [`Topic: posts that match ${query}`];
  return [`Topic: ${topic.map(({ label }) => `#${label}`).join(' ')}`];
}

function rankingLines(report: schemas.InfluencersReport | schemas.UrlsReport): string[] {
  return [...topicLine(report), ...discountLines(report)];
}

function bestPost([post]: PostRow[] = []): { 'top post'?: string | null } {
  return post ? { 'top post': post.text ?? post.id } : {};
}

export const topicsAnalyses = [
  defineAnalysis({
    name: 'similar-hashtags',
    summary: 'Rank the hashtags that the same people and links use',
    subject: 'tag',
    routes: ['/hashtags/{tag}/similar'],
    options: schemas.similarHashtagsOptions,
    report: schemas.similarHashtagsReport,
    lane,
    load: async () => (await import('../analyses/topics/similar-hashtags.ts')).similarHashtags,
    table: ({ results }) =>
      results.map(({ forHashtag, hashtag: _, label, topPosts, ...scores }) => ({
        ...(forHashtag && { for: `#${forHashtag}` }),
        hashtag: `#${label}`,
        ...scores,
        ...bestPost(topPosts),
      })),
  }),
  defineAnalysis({
    name: 'influencers',
    summary: 'Rank the users who lead the topic of a hashtag or a query',
    subject: 'tag',
    routes: ['/topics/{tag}/influencers'],
    options: schemas.influencersOptions,
    report: schemas.influencersReport,
    lane,
    load: async () => (await import('../analyses/topics/influencers.ts')).influencers,
    headline: rankingLines,
    table: ({ results }) =>
      results.map(({ id, handle, score, parts, posts, topPosts, moved, ...range }) => ({
        ...rangeCell(range),
        user: handle ? `@${handle}` : id,
        ...movedColumn(moved),
        score,
        ...(Object.keys(parts).length > 1 &&
          Object.fromEntries(Object.entries(parts).map(([name, part]) => [`by ${name}`, part]))),
        posts,
        ...bestPost(topPosts),
      })),
  }),
  defineAnalysis({
    name: 'urls',
    summary: 'Rank the links that lead the topic of a hashtag or a query',
    subject: 'tag',
    routes: ['/topics/{tag}/urls'],
    options: schemas.urlsOptions,
    report: schemas.urlsReport,
    lane,
    load: async () => (await import('../analyses/topics/urls.ts')).urls,
    headline: rankingLines,
    table: ({ results }) =>
      results.map(({ score, posts, likes, reposts, url, shortener, moved, ...range }) => ({
        ...rangeCell(range),
        ...movedColumn(moved),
        score,
        posts,
        likes,
        reposts,
        url,
        ...(shortener && { note: 'link shortener' }),
      })),
  }),
  defineAnalysis({
    name: 'topics',
    summary: 'Group all hashtags into topics',
    routes: ['/topics'],
    options: schemas.topicsOptions,
    report: schemas.topicsReport,
    lane: networkLane,
    load: async () => (await import('../analyses/topics/communities.ts')).topics,
    table: ({ results }) =>
      results.map(({ label, size, posts, authors, hashtags }) => ({
        topic: `#${label}`,
        size,
        posts,
        authors,
        with: hashtags.slice(1).join(' '),
      })),
  }),
  defineAnalysis({
    name: 'hashtags',
    summary: 'Find hashtags by their start, or a near spelling',
    subject: 'query',
    routes: ['/hashtags'],
    options: schemas.hashtagsOptions,
    report: schemas.hashtagsReport,
    lane,
    load: async () => (await import('../analyses/topics/search.ts')).searchHashtags,
    table: ({ results }) =>
      results.map(({ label, posts, authors }) => ({ hashtag: `#${label}`, posts, authors })),
  }),
  defineAnalysis({
    name: 'topic-network',
    summary: 'Lay out a topic’s hashtags with its leading users and URLs',
    subject: 'tag',
    routes: ['/topics/{tag}/network'],
    options: schemas.topicNetworkOptions,
    report: schemas.networkReport,
    lane,
    async load() {
      const { networkToReport, topicGraph } = await import('../analyses/topics/networks.ts');
      return (corpus, options) => networkToReport(topicGraph(corpus, options));
    },
  }),
  defineAnalysis({
    name: 'hashtag-network',
    summary: 'Lay out the most used hashtags, linked by similarity and marked by topic',
    routes: ['/hashtags/network'],
    options: schemas.hashtagNetworkOptions,
    report: schemas.networkReport,
    lane: networkLane,
    async load() {
      const { networkToReport, hashtagGraph } = await import('../analyses/topics/networks.ts');
      return (corpus, options) => networkToReport(hashtagGraph(corpus, options));
    },
  }),
  defineAnalysis({
    name: 'evaluate topics',
    summary: 'Judge each way of ranking influencers and similar hashtags on posts that it was not shown',
    routes: [],
    options: schemas.evaluateOptions,
    report: schemas.evaluateReport,
    lane: networkLane,
    load: async () => (await import('../analyses/topics/evaluate.ts')).evaluateTopics,
    table: ({ ceilings, results }) => [...ceilings, ...results],
  }),
];
