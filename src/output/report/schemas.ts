import type { z } from 'zod';
import { influencersOptions, urlsOptions } from '../../analyses/topics/schemas.ts';
import { limitOption } from '../../model/options.ts';

const MAX_ROWS = 100;
const { group, by } = urlsOptions.shape;

export const reportOptions = influencersOptions.omit({ evidence: true, stability: true, seed: true }).extend({
  limit: limitOption()
    .unwrap()
    .max(MAX_ROWS)
    .default(10)
    .describe('How many leaders, links and terms to give'),
  group,
  by,
});

export type TopicReportOptions = z.input<typeof reportOptions>;
export type ReportSettings = z.output<typeof reportOptions>;

/** Should text ever get through as markup, it could still neither run nor fetch anything. */
export const REPORT_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
