import type { SummaryReport } from '../../../analyses/overview/schemas.ts';
import type { HashtagsReport } from '../../../analyses/topics/schemas.ts';
import { useAnalysis } from '../../api/use-answer.ts';

/** Below this share of the original posts, even the most used hashtags are strays, such as Reddit's "#1". */
const MIN_SHARE = 0.02;
const COUNTED_HASHTAGS = 200;

/** Whether hashtags say what the filtered posts are about, and the most used one if they do. */
export function useCommonHashtag() {
  const summary = useAnalysis<SummaryReport>('/summary');
  const hashtags = useAnalysis<HashtagsReport>('/hashtags', { limit: COUNTED_HASHTAGS });
  const { posts = 0, reposts = 0 } = summary.data?.totals ?? {};
  const results = hashtags.data?.results ?? [];
  const hasHashtags = results.reduce((sum, row) => sum + row.posts, 0) > MIN_SHARE * (posts - reposts);
  return {
    isKnown: [summary, hashtags].every(({ data, error }) => data || error),
    hasHashtags,
    busiest: hasHashtags ? results[0] : undefined,
  };
}
