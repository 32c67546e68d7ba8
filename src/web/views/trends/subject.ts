import type { TermTrend, Trend, TrendsReport } from '../../../analyses/trends/schemas.ts';

export type AnyTrend = Trend | TermTrend;
export type AnyTrendsReport = Omit<TrendsReport, 'results'> & { results: AnyTrend[] };

export function subjectOf(trend: AnyTrend): string {
  return 'term' in trend ? trend.term : trend.hashtag;
}

export function titleOf(trend: AnyTrend): string {
  return 'term' in trend ? trend.label : `#${trend.label}`;
}
