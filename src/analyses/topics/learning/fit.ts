// Teaches the model from a corpus's own past: who went on to be liked and reposted on each busy hashtag.
import { idealGain } from '../../ranking.ts';
import type { RunContext } from '../../report.ts';
import type { Usage } from '../usage.ts';
import { type Example, fitWeights } from './choice-model.ts';
import { candidatesOf, FEATURES } from './features.ts';
import { busyHashtags, splitAt } from './history.ts';

export const MIN_LESSON_HASHTAGS = 10;
export const LESSON_THRESHOLDS = { minAuthors: 10, minPosts: 30, maxHashtags: 100 };
export const JUDGED_DEPTH = 10;
const CUTS = [0.3, 0.4, 0.5, 0.6, 0.7];
const RIDGE = 5;

export interface Lesson {
  tag: number;
  examples: Example[];
}

export function lessonsOf(usage: Usage, { onProgress }: RunContext = {}): Lesson[] {
  const tags = busyHashtags(usage, LESSON_THRESHOLDS);
  const lessons = tags.map((tag, done) => {
    onProgress?.('Learning who leads', done / tags.length);
    return { tag, examples: CUTS.flatMap((share) => exampleAt(usage, tag, share) ?? []) };
  });
  return lessons.filter(({ examples }) => examples.length > 0);
}

/** Undefined when there is too little to learn from. */
export function weightsFrom(lessons: Lesson[]): number[] | undefined {
  if (lessons.length < MIN_LESSON_HASHTAGS) return undefined;
  const examples = lessons.flatMap((lesson) => lesson.examples);
  return fitWeights(examples, FEATURES.length, RIDGE);
}

/** Gains are scaled as NDCG scales them, so a busy hashtag counts no more than a quiet one. */
function exampleAt(usage: Usage, tag: number, share: number): Example | undefined {
  const split = splitAt(usage, tag, share);
  if (!split) return undefined;
  const { users, features } = candidatesOf(usage, tag, split.cutMs);
  const ideal = idealGain([...split.gains.values()], JUDGED_DEPTH);
  const gains = Float64Array.from(users, (user) => (split.gains.get(user) ?? 0) / ideal);
  return gains.some((gain) => gain > 0) ? { features, gains } : undefined;
}
