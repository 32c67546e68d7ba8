// Teaches the model from a corpus's own past: who went on to be liked and reposted on each busy hashtag.
import { idealGain } from '../../ranking.ts';
import type { RunContext } from '../../report.ts';
import type { Usage } from '../usage.ts';
import { type Example, fitWeights } from './choice-model.ts';
import { candidatesOf, FEATURES } from './features.ts';
import { busyHashtags, splitAt } from './history.ts';

export const MIN_TRAINING_HASHTAGS = 10;
export const TRAINING_THRESHOLDS = { minAuthors: 10, minPosts: 30, maxHashtags: 100 };
export const JUDGED_DEPTH = 10;
const CUTS = [0.3, 0.4, 0.5, 0.6, 0.7];
const RIDGE = 5;

export interface TrainingTopic {
  tag: number;
  examples: Example[];
}

export function trainingTopicsOf(usage: Usage, { onProgress }: RunContext = {}): TrainingTopic[] {
  const tags = busyHashtags(usage, TRAINING_THRESHOLDS);
  const trainingTopics = tags.map((tag, done) => {
    onProgress?.('Learning who leads', done / tags.length);
    return { tag, examples: CUTS.flatMap((share) => exampleAt(usage, tag, share) ?? []) };
  });
  return trainingTopics.filter(({ examples }) => examples.length > 0);
}

/** Undefined when there is too little to learn from. */
export function weightsFrom(trainingTopics: TrainingTopic[]): number[] | undefined {
  if (trainingTopics.length < MIN_TRAINING_HASHTAGS) return undefined;
  const examples = trainingTopics.flatMap((topic) => topic.examples);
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
