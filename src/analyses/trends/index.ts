export type { TermTrend, TermTrendsReport, Trend, TrendsOptions, TrendsReport } from './schemas.ts';
export { trends } from './trends.ts';
