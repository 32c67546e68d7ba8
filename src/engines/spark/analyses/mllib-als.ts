import type { AlsSettings } from '../../../analyses/people/schemas.ts';
import type { Literal, Relation } from '../connect/messages.ts';
import type { Job } from '../job.ts';

/** MLlib's solver needs some penalty to stay positive definite. */
const MIN_PENALTY = 1e-6;

/**
 * Fits implicit-feedback ALS on `numbered_ratings`, and keeps as `model_scores` the best accounts for each user of
 * `wanted_raters`. MLlib cannot skip known accounts, so users are asked for in tiers, by how many they need.
 */
export async function keepModelScores(job: Job, settings: AlsSettings, rowLength: number): Promise<void> {
  const tiers = await job.rows<{ tier: number }>('wanted_tiers');
  if (tiers.length === 0) return job.bind('model_scores', [NO_SCORES]);

  job.announce('Fitting ALS');
  const estimator = {
    name: 'org.apache.spark.ml.recommendation.ALS',
    uid: 'als',
    type: 'ESTIMATOR' as const,
  };
  const fit = {
    estimator,
    params: { params: paramsOf(settings, rowLength) },
    dataset: await job.relation('numbered_ratings'),
  };
  const objRef = (await job.command({ mlCommand: { fit } })).mlCommandResult?.operatorInfo?.objRef;
  if (!objRef) throw new Error('Spark named no model');

  const parts: Relation[] = [];
  for (const { tier } of tiers) {
    job.set({ tier });
    const args = [{ input: await job.relation('raters_of_tier') }, { param: { integer: tier } }];
    parts.push({ mlRelation: { fetch: { objRef, methods: [{ method: 'recommendForUserSubset', args }] } } });
  }
  job.announce('Choosing suggestions');
  await job.bind('model_scores', parts, [{ mlCommand: { delete: { objRefs: [objRef] } } }]);
  await job.keep('model_scores');
}

const NO_SCORES: Relation = {
  localRelation: { schema: 'rater INT, recommendations ARRAY<STRUCT<account: INT, rating: FLOAT>>' },
};

function paramsOf({ rank, iterations, regularisation, alpha, seed }: AlsSettings, rowLength: number) {
  return {
    userCol: { string: 'rater' },
    itemCol: { string: 'account' },
    implicitPrefs: { boolean: true },
    rank: { integer: rank },
    maxIter: { integer: iterations },
    // MLlib multiplies the penalty by each row's length. This makes it ours where the average rating lies; dividing
    // by the plain mean length would leave so much that popular accounts shrink to nothing.
    regParam: { double: Math.max(MIN_PENALTY, regularisation / rowLength) },
    alpha: { double: alpha },
    seed: { long: seed },
  } satisfies Record<string, Literal>;
}
