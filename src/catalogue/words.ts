import {
  postsOptions,
  postsReport,
  type TimelineReport,
  timelineOptions,
  timelineReport,
} from '../analyses/posts/schemas.ts';
import { termsOptions, termsReport } from '../analyses/terms/schemas.ts';
import { themesOptions, themesReport } from '../analyses/themes/schemas.ts';
import { defineAnalysis } from './analysis.ts';
import { topicLine } from './topics.ts';

const CHART_WIDTH = 50;
const TERMS_SHOWN = 6;

export const wordsAnalyses = [
  defineAnalysis({
    name: 'posts',
    summary: 'List the original posts that match a query, with a link to each',
    subject: 'match',
    routes: ['/posts'],
    options: postsOptions,
    report: postsReport,
    lane: 'topics',
    load: async () => (await import('../analyses/posts/posts.ts')).posts,
    headline: ({ results, total }) =>
      total > 0 ? [`${results.length} of ${total.toLocaleString('en')} original posts`] : [],
    table: ({ results }) =>
      results.map(({ id, author, createdAt, likes, reposts, text, link }) => ({
        date: createdAt?.slice(0, 10),
        author: author?.handle ? `@${author.handle}` : author?.id,
        likes,
        reposts,
        text,
        link: link ?? id,
      })),
  }),
  defineAnalysis({
    name: 'timeline',
    summary: 'Chart the posts, reposts and accounts of a query over time',
    subject: 'match',
    routes: ['/timeline'],
    options: timelineOptions,
    report: timelineReport,
    lane: 'topics',
    load: async () => (await import('../analyses/posts/timeline.ts')).timeline,
    table: timelineChart,
  }),
  defineAnalysis({
    name: 'terms',
    summary: 'Rank the words, phrases and hashtags that set a topic apart',
    subject: 'tag',
    routes: ['/topics/{tag}/terms'],
    options: termsOptions,
    report: termsReport,
    lane: 'terms',
    load: async () => (await import('../analyses/terms/terms.ts')).terms,
    headline: (report) => [...topicLine(report), `Original posts: ${report.total.toLocaleString('en')}`],
  }),
  defineAnalysis({
    name: 'themes',
    summary: 'Divide the posts into themes by their words, each with a query for it',
    subject: 'match',
    routes: ['/themes'],
    options: themesOptions,
    report: themesReport,
    lane: 'themes',
    load: async () => (await import('../analyses/themes/themes.ts')).themes,
    // Above the table, which would cut a query short.
    headline: ({ results, assignments }) => [
      ...results.flatMap(({ id, query }) => (query ? `Theme ${id}: ${query}` : [])),
      ...(assignments ? ['To list each post’s theme, add --format csv or --format json.'] : []),
    ],
    table: ({ results }) =>
      results.map(({ id, posts, accounts, terms, topPosts: [best] }) => ({
        theme: id,
        posts,
        accounts,
        terms: terms.slice(0, TERMS_SHOWN).join(', '),
        'top post': best?.text,
      })),
  }),
];

function timelineChart({ results }: TimelineReport): object[] {
  const peak = results.reduce((most, { posts, reposts }) => Math.max(most, posts + reposts), 1);
  const width = (count: number) => Math.ceil((count * CHART_WIDTH) / peak);
  const isDaily = results.every(({ start }) => start.endsWith('T00:00:00.000Z'));
  return results.map(({ start, ...counts }) => ({
    start: isDaily ? start.slice(0, 10) : start.replace('.000Z', 'Z'),
    ...counts,
    '█ posts ░ reposts': '█'.repeat(width(counts.posts)).padEnd(width(counts.posts + counts.reposts), '░'),
  }));
}
