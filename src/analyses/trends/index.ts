export type { Trend, TrendsOptions, TrendsReport } from './schemas.ts';
export { trends } from './trends.ts';
