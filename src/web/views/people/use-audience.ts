import type { SummaryReport } from '../../../analyses/overview/schemas.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { useQuery } from '../../lib/router.ts';

export interface Audience {
  hops?: string;
  over: string;
  /** What `over` is unless the address says: most exports hold no follows. */
  usualOver: string;
  isKnown: boolean;
}

/** The settings of reach. */
export function useAudience(): Audience {
  const { hops, over } = useQuery();
  const { data, error } = useAnswer<SummaryReport>('/summary');
  const usualOver = data?.totals.follows === 0 ? 'interactions' : 'follows';
  return { hops, over: over ?? usualOver, usualOver, isKnown: Boolean(over ?? data ?? error) };
}

export function aboutReach({ over }: Audience): string {
  return over === 'follows'
    ? 'Followers are one hop away, their followers two. Each user counts once, and only those in the data.'
    : 'Those who repost, quote, answer or mention a user are one hop away; those who do so to them, two. Each counts once.';
}
