import type { z } from 'zod';
import { degreeOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { indexesWhere, sharedArray } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { parseOptions } from '../../model/options.ts';
import { seededRandom } from '../../model/random.ts';
import { ndcg, type Ranked } from '../ranking.ts';
import type { Report, RunContext } from '../report.ts';
import { alsSettingsOf } from './als/settings.ts';
import { suggest } from './als/suggest.ts';
import { trainAls } from './als/train.ts';
import { platformsOf } from './candidates.ts';
import { popularity } from './popularity.ts';
import { ratingsOf } from './ratings.ts';
import {
  type EvaluateRecommendOptions,
  evaluateRecommendOptions,
  type RecommendQualityRow,
} from './schemas.ts';

export interface HoldOut {
  training: WeightedAdjacency;
  /** Those who mention two accounts or more, and for each the account that `training` lacks. */
  users: Int32Array;
  hidden: Int32Array;
}

/** Hides one mentioned account of each user, and sees how often ALS and plain popularity suggest it. */
export async function evaluateRecommend(
  corpus: Corpus,
  input: z.input<typeof evaluateRecommendOptions> = {},
  context: RunContext = {},
): Promise<Report<RecommendQualityRow, EvaluateRecommendOptions>> {
  const parsed = parseOptions(evaluateRecommendOptions, input);
  const ratings = ratingsOf(corpus, parsed);
  const options = { ...parsed, ...alsSettingsOf(parsed, ratings.targets.length) };
  const { limit, seed } = options;
  const { training, users, hidden } = holdOut(ratings, seed);
  if (users.length === 0) {
    return {
      results: [],
      options,
      warnings: ['Nobody mentions two accounts, so there is none to hold out.'],
    };
  }
  const candidates = { platforms: platformsOf(corpus), known: training };
  const model = await trainAls(training, options, context);
  const popular = popularity(training, candidates, limit);
  const results: RecommendQualityRow[] = [
    { method: 'als', ...quality(hidden, await suggest(model, { users, limit, candidates }, context)) },
    { method: 'popularity', ...quality(hidden, (position) => popular(users[position])) },
  ];
  return { results, options, warnings: [] };
}

/** All of a user's mentions of the hidden account go, or it would be known rather than predicted. */
export function holdOut(ratings: WeightedAdjacency, seed: number): HoldOut {
  const random = seededRandom(seed);
  const count = ratings.offsets.length - 1;
  const users = indexesWhere(count, (user) => degreeOf(ratings, user) >= 2);
  const edges = users.map((user) => ratings.offsets[user] + Math.floor(random() * degreeOf(ratings, user)));
  const offsets = sharedArray(Int32Array, count + 1);
  const targets = sharedArray(Int32Array, ratings.targets.length - users.length);
  const weights = sharedArray(Float64Array, targets.length);
  for (let user = 0, removed = 0; user < count; user++) {
    for (let edge = ratings.offsets[user]; edge < ratings.offsets[user + 1]; edge++) {
      if (edge === edges[removed]) removed++;
      else
        [targets[edge - removed], weights[edge - removed]] = [ratings.targets[edge], ratings.weights[edge]];
    }
    offsets[user + 1] = ratings.offsets[user + 1] - removed;
  }
  return {
    training: { offsets, targets, weights },
    users,
    hidden: edges.map((edge) => ratings.targets[edge]),
  };
}

function quality(hidden: Int32Array, suggested: (position: number) => Ranked[]) {
  let found = 0;
  let gain = 0;
  hidden.forEach((account, position) => {
    const hits = suggested(position).map(({ index }) => Number(index === account));
    found += Number(hits.includes(1));
    gain += ndcg(hits, [1], hits.length);
  });
  return { recall: found / hidden.length, ndcg: gain / hidden.length, users: hidden.length };
}
