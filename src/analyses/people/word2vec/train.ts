// Skip-gram with negative sampling. Threads that race on shared vectors would give a new answer each run, so the
// words are dealt into parts and each round trains disjoint pairs of parts (Gemulla, Nijkamp, Haas and Sismanis 2011).
import { setImmediate } from 'node:timers/promises';
import type { Adjacency } from '../../../corpus/adjacency.ts';
import { type Random, seededRandom } from '../../../model/random.ts';
import { defaultThreads, runTeam } from '../../../runtime/team.ts';
import type { RunContext } from '../../report.ts';
import type { SimilarUsersOptions } from '../schemas.ts';
import { allocate, floatsOf, intsOf, widthOf } from '../workspace.ts';
import { prepareRound, type Region, SCRATCH_CELLS, type Training } from './rounds.ts';
import { noiseOf, textOf, type Vocabulary, vocabularyOf } from './vocabulary.ts';

const BATCH_WORDS = 65_536;
/** As in the kernel. */
const SIGMOID = { end: 8, steps: 64 };

export type SkipGramSettings = Pick<
  SimilarUsersOptions,
  'dimensions' | 'minCount' | 'window' | 'negatives' | 'iterations' | 'learningRate' | 'seed'
>;

export interface WordVectors {
  /** From a term to its row of `vectors`, or -1. */
  wordOf: Int32Array;
  vectors: Float32Array;
  width: number;
}

/** `sequences` holds one document a row, of terms below `terms`. `threads` never changes the result. */
export async function trainSkipGram(
  sequences: Adjacency,
  terms: number,
  settings: SkipGramSettings,
  { onProgress, signal }: RunContext = {},
  threads = sequences.targets.length < BATCH_WORDS / 4 ? 1 : defaultThreads(),
): Promise<WordVectors> {
  const { dimensions, minCount, iterations, learningRate } = settings;
  const vocabulary = vocabularyOf(sequences, terms, minCount);
  const random = seededRandom(settings.seed);
  const training = layOut(sequences, vocabulary, settings, random);
  const { width, parts } = training;
  const vectors = floatsOf(training, 'inputs');
  for (let row = 0; row < vectors.length; row += width) {
    for (let k = 0; k < dimensions; k++) vectors[row + k] = (random() - 0.5) / dimensions;
  }

  const length = training.cells.text;
  const decay = learningRate / (iterations * length);
  const task = { module: 'analyses/people/word2vec/rounds', prepare: prepareRound };
  for (let iteration = 0; iteration < iterations; iteration++) {
    for (let from = 0; from < length; from += BATCH_WORDS) {
      const to = Math.min(from + BATCH_WORDS, length);
      const rate = learningRate - decay * (iteration * length + from);
      const batch = { from, to, rate, decay, seed: random() * 2 ** 32 };
      for (let shift = 0; shift < parts; shift++) {
        await runTeam(task, { training, batch, shift }, { chunks: parts, threads, signal });
      }
      onProgress?.('Training Word2Vec', (iteration + to / length) / iterations);
      await setImmediate();
    }
  }
  return { wordOf: vocabulary.wordOf, vectors, width };
}

function layOut(
  sequences: Adjacency,
  vocabulary: Vocabulary,
  settings: SkipGramSettings,
  random: Random,
): Training {
  const words = vocabulary.counts.length;
  const { parts, partWords } = vocabulary;
  const width = widthOf(settings.dimensions);
  const text = textOf(sequences, vocabulary);
  const noise = noiseOf(vocabulary, random);
  const workspace = allocate<Region>({
    inputs: words * width,
    outputs: words * width,
    text: text.length,
    noise: noise.targets.length,
    sigmoids: 2 * SIGMOID.end * SIGMOID.steps + 1,
    scratch: parts * SCRATCH_CELLS,
  });
  intsOf(workspace, 'text').set(text);
  intsOf(workspace, 'noise').set(noise.targets);
  const sigmoids = floatsOf(workspace, 'sigmoids');
  for (let i = 0; i < sigmoids.length; i++) sigmoids[i] = 1 / (1 + Math.exp(SIGMOID.end - i / SIGMOID.steps));
  const { window, negatives } = settings;
  return { ...workspace, width, parts, partWords, noiseOffsets: noise.offsets, window, negatives };
}
