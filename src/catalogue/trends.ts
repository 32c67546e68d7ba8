import { anyTrendsReport, type Trend, trendsOptions } from '../analyses/trends/schemas.ts';
import { defineAnalysis } from './analysis.ts';
import { discountLines, movedColumn } from './discount.ts';

const BARS = '▁▂▃▄▅▆▇█';
const NAMES_SHOWN = 3;

export const trendsAnalyses = [
  defineAnalysis({
    name: 'trends',
    summary: 'Rank the hashtags, terms or domains that are used most, or are unusually busy',
    routes: ['/trends'],
    options: trendsOptions,
    report: anyTrendsReport,
    lane: 'trends',
    load: async () => (await import('../analyses/trends/trends.ts')).trends,
    headline: ({ period: { since, until }, discounted }) => [
      ...(until ? [`${since ? `From ${toSeconds(since)} to` : 'Up to'} ${toSeconds(until)}`] : []),
      ...discountLines({ discounted }),
    ],
    table: ({ results }) =>
      results.map(
        ({ label, count, accounts, score, expected, history, sentiment, entities, moved, ...name }) => ({
          ...('term' in name ? { term: label } : { hashtag: `#${label}` }),
          ...movedColumn(moved),
          count,
          accounts,
          ...(expected !== undefined && { expected, score }),
          history: sparkline(history),
          mood: sentiment && `+${percent(sentiment.positive)} -${percent(sentiment.negative)}`,
          names: entities
            .slice(0, NAMES_SHOWN)
            .map(({ name }) => name)
            .join(', '),
        }),
      ),
  }),
];

function sparkline(history: Trend['history']): string {
  const peak = Math.max(1, ...history.map(({ count }) => count));
  return history.map(({ count }) => BARS[Math.ceil((count / peak) * (BARS.length - 1))]).join('');
}

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function toSeconds(time: string): string {
  return time.replace(/\.\d+Z$/, 'Z');
}
