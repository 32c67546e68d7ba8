import { readFileSync } from 'node:fs';
import { rowOf } from '../../../corpus/adjacency.ts';
import { engagementOf } from '../../../corpus/indexes.ts';
import { packageFile } from '../../../runtime/package-files.ts';
import type { Filter } from '../../filter.ts';
import type { RunContext } from '../../report.ts';
import { missingPartsWarnings } from '../common.ts';
import { predictShares } from '../learning/choice-model.ts';
import { candidatesOf, FEATURES } from '../learning/features.ts';
import {
  MIN_TRAINING_HASHTAGS,
  TRAINING_THRESHOLDS,
  trainingTopicsOf,
  weightsFrom,
} from '../learning/fit.ts';
import type { Topic } from '../topic.ts';
import { type Usage, usageOf } from '../usage.ts';
import type { Scores } from './method.ts';

const { minAuthors, minPosts } = TRAINING_THRESHOLDS;
export const TOO_SMALL_TO_FIT = `The learned method used its shipped weights: fitting needs ${MIN_TRAINING_HASHTAGS} hashtags that each have ${minAuthors} authors and ${minPosts} dated posts, some of them liked or reposted.`;

const LEAST_PULL = 1e-12;

const fitted = new WeakMap<Usage, number[] | undefined>();

export function shippedWeights(): number[] {
  const { weights } = JSON.parse(readFileSync(packageFile('models/influence.json'), 'utf8'));
  return FEATURES.map((name) => weights[name]);
}

/** A user's score is their predicted share of the hashtag's coming likes and reposts. Neighbours play no part. */
export function byLearnedModel(topic: Topic, filter: Filter, context?: RunContext): Scores {
  const usage = usageOf(topic.usage.corpus, filter);
  if (!fitted.has(usage)) fitted.set(usage, weightsFrom(trainingTopicsOf(usage, context)));
  const weights = fitted.get(usage);
  const warnings = [...(weights ? [] : [TOO_SMALL_TO_FIT]), ...missingFeatures(topic)];
  return { ...scoresWith(topic, weights ?? shippedWeights()), warnings };
}

function missingFeatures({ usage: { corpus, posts, authors }, tags: [tag] }: Topic): string[] {
  const { likes, reposts } = engagementOf(corpus);
  const users = rowOf(authors.byTag, tag);
  if (users.length === 0) return [];
  return missingPartsWarnings({
    posts: false,
    engagement: !rowOf(posts, tag).some((post) => likes[post] + reposts[post] > 0),
    followers: !users.some((user) => corpus.users.followers[user] > 0),
  });
}

export function scoresWith({ usage, tags: [tag] }: Topic, weights: number[]): Scores {
  const { users, features } = candidatesOf(usage, tag);
  const shares = predictShares(features, weights);
  const rows = new Map(users.map((user, row) => [user, row]));
  const placeOf = (user: number) => rows.get(user) as number;
  return {
    users,
    scoreOf: (user) => shares[placeOf(user)],
    // The features multiply, so the score is divided in proportion to what each adds to its logarithm.
    partsOf(user) {
      const row = placeOf(user);
      const pulls = weights.map((weight, column) =>
        Math.max(LEAST_PULL, weight * features[row * weights.length + column]),
      );
      const total = pulls.reduce((sum, pull) => sum + pull, 0);
      return Object.fromEntries(
        FEATURES.map((name, column) => [name, (pulls[column] / total) * shares[row]]),
      );
    },
  };
}
