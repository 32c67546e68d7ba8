import { reportTrends } from '../../../analyses/trends/details.ts';
import {
  BASELINE_WINDOWS,
  futureWarnings,
  historySteps,
  periodOf,
  stepStart,
  trendsSettings,
} from '../../../analyses/trends/period.ts';
import type { TrendsReport } from '../../../analyses/trends/schemas.ts';
import { latestPlausibleMs } from '../../../model/future.ts';
import { sampledPostOf } from '../../sampled-post.ts';
import {
  inOrder,
  type Placed,
  type PostCells,
  parametersOf,
  postRowOf,
  rankingsBy,
  type Work,
} from './analysis.ts';

interface Tally {
  hashtag: string;
  count: number;
  accounts: number;
}

interface Leader extends Tally, Placed {
  label: string;
  score: number;
  expected: number | null;
  oldestMs: number | null;
}

export function trends(input: object): Work<TrendsReport> {
  const settings = trendsSettings(input);
  return async (job) => {
    job.set({ latestMs: latestPlausibleMs() });
    const [{ newestMs, later }] = await job.rows<{ newestMs: number | null; later: number }>('newest_post');
    const period = periodOf(settings, newestMs ?? Number.NaN);
    // The period stands in for since and until.
    job.set({ ...parametersOf({ ...settings, since: undefined, until: undefined }), ...period });
    job.set({ baselineWindows: BASELINE_WINDOWS });
    await job.keep('hashtag_uses');
    await job.alias('trend_scores', settings.by === 'count' ? 'count_scores' : 'burst_scores');
    await job.keep('top_trends');
    const leaders = inOrder(await job.rows<Leader>('top_trends'));

    const oldestMs = leaders.reduce((oldest, row) => Math.min(oldest, row.oldestMs ?? oldest), period.endMs);
    const steps = historySteps(settings.by, period, oldestMs);
    job.set({ stepMs: steps.stepMs, steps: steps.count });
    const tallies = steps.count > 0 ? await job.rows<Tally & { step: number }>('trend_history') : [];
    const tallyAt = new Map(tallies.map((tally) => [`${tally.step} ${tally.hashtag}`, tally]));
    const starts = Array.from({ length: steps.count }, (_, step) => stepStart(steps, step));
    const posts = settings.sample > 0 ? await job.rows<PostCells & Placed & Tally>('trend_samples') : [];
    const samples = rankingsBy(posts, ({ hashtag }) => hashtag);

    const sampled = leaders.map(({ hashtag, label, count, accounts, score, expected }) => {
      const history = starts.map((start, step) => {
        const tally = tallyAt.get(`${step} ${hashtag}`);
        return { start, count: tally?.count ?? 0, accounts: tally?.accounts ?? 0 };
      });
      return {
        counts: { hashtag, count, accounts, score, ...(expected !== null && { expected }), history },
        label,
        sample: (samples.get(hashtag) ?? []).map((post) => sampledPostOf({ ...post, post: postRowOf(post) })),
      };
    });
    const report = reportTrends(sampled, settings, period);
    if (settings.until === undefined) report.warnings.push(...futureWarnings(later));
    return report;
  };
}
