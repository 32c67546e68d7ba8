// Hu, Koren and Volinsky 2008, Collaborative Filtering for Implicit Feedback Datasets.
import { setImmediate } from 'node:timers/promises';
import type { WeightedAdjacency } from '../../../corpus/adjacency.ts';
import { seededRandom } from '../../../model/random.ts';
import { defaultThreads, runTeam } from '../../../runtime/team.ts';
import type { RunContext } from '../../report.ts';
import type { AlsSettings } from '../schemas.ts';
import { floatsOf, roundUp, widthOf } from '../workspace.ts';
import { cholesky } from './cholesky.ts';
import { type Pass, preparePass } from './passes.ts';
import { layOutProblem, MAX_BLOCKS, type Problem, type Side, type SideName } from './problem.ts';

/** Small positive starting factors predict held-out mentions better than ones centred on 0. */
const START_SCALE = 0.01;
const MIN_CHUNK_ROWS = 256;
/** Below this many ratings × factors, a pass is over before a second thread has woken. */
const MIN_SHARED_WORK = 500_000;

export interface AlsModel {
  ratings: WeightedAdjacency;
  alpha: number;
  rank: number;
  /** The distance between rows of factors. */
  width: number;
  raters: Side & { factors: Float32Array };
  /** `whitened` is YL⁻ᵀ, where Y is `factors` and YᵀY + λI = LLᵀ. */
  accounts: Side & { factors: Float32Array; whitened: Float32Array };
}

/** Each row is solved on its own and sums have a fixed order, so `threads` never changes the result. */
export async function trainAls(
  ratings: WeightedAdjacency,
  { rank, iterations, regularisation, alpha, seed }: AlsSettings,
  { onProgress, signal }: RunContext = {},
  threads = ratings.targets.length * rank < MIN_SHARED_WORK ? 1 : defaultThreads(),
): Promise<AlsModel> {
  const width = widthOf(rank);
  const { problem, raters, accounts } = layOutProblem(ratings, width, alpha, threads);
  const factors = floatsOf(problem, 'accountsFactors');
  const random = seededRandom(seed);
  for (let row = 0; row < accounts.users.length; row++) {
    for (let k = 0; k < rank; k++) factors[row * width + k] = START_SCALE * random();
  }

  async function run(step: Pass['step'], side: SideName): Promise<number> {
    const rowsPerChunk = Math.max(MIN_CHUNK_ROWS, roundUp(problem.rows[side] / MAX_BLOCKS, 4));
    const chunks = Math.ceil(problem.rows[side] / rowsPerChunk);
    const task = { module: 'analyses/people/als/passes', prepare: preparePass };
    await runTeam(task, { problem, step, side, rowsPerChunk }, { chunks, threads, signal });
    return chunks;
  }

  async function fit(side: SideName, fixed: SideName): Promise<void> {
    factorGram(problem, await run('gram', fixed), regularisation);
    await run('whiten', fixed);
    await run('solve', side);
  }

  // Raters also come last, so that their factors, and the reasons read from them, fit the final accounts.
  await fit('raters', 'accounts');
  for (let iteration = 0; iteration < iterations; iteration++) {
    await fit('accounts', 'raters');
    await fit('raters', 'accounts');
    onProgress?.('Training ALS', (iteration + 1) / iterations);
    await setImmediate();
  }
  return {
    ratings,
    alpha,
    rank,
    width,
    raters: { ...raters, factors: floatsOf(problem, 'ratersFactors') },
    accounts: { ...accounts, factors, whitened: floatsOf(problem, 'whitened') },
  };
}

function factorGram(problem: Problem, blocks: number, regularisation: number): void {
  const { width } = problem;
  const grams = floatsOf(problem, 'grams');
  const sum = new Float64Array(width * width);
  for (let block = 0; block < blocks; block++) {
    for (let cell = 0; cell < sum.length; cell++) sum[cell] += grams[block * sum.length + cell];
  }
  const { lower, inverse } = cholesky(sum, width, regularisation);
  floatsOf(problem, 'lower').set(lower);
  floatsOf(problem, 'inverse').set(inverse);
  const transposed = floatsOf(problem, 'inverseTransposed');
  for (let i = 0; i < width; i++)
    for (let j = 0; j <= i; j++) transposed[j * width + i] = inverse[i * width + j];
}
