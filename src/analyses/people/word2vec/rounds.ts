// One thread's share of a round of skip-gram.
import { loadKernel } from '../../../runtime/kernels.ts';
import type { Workspace } from '../workspace.ts';

/** For each thread: two cells for each of the most negatives allowed, and a gap. */
export const SCRATCH_CELLS = 256;

export type Region = 'inputs' | 'outputs' | 'text' | 'noise' | 'sigmoids' | 'scratch';

export interface Training extends Workspace<Region> {
  width: number;
  parts: number;
  partWords: number;
  noiseOffsets: Int32Array;
  window: number;
  negatives: number;
}

/** A stretch of the text. The learning rate begins at `rate` and falls by `decay` a word. */
export interface Batch {
  from: number;
  to: number;
  rate: number;
  decay: number;
  seed: number;
}

interface SkipGramKernel {
  configure(
    vectorBytes: number,
    scratch: number,
    inputs: number,
    outputs: number,
    sigmoids: number,
    negatives: number,
  ): void;
  useNoise(start: number, end: number, seed: number): void;
  learn(
    from: number,
    to: number,
    partWords: number,
    firstCentre: number,
    firstContext: number,
    window: number,
    rate: number,
    decay: number,
    seed: number,
  ): void;
}

/** Chunk p takes the pairs from part p to part p + `shift`, so no two chunks touch the same vector. */
export function prepareRound(round: { training: Training; batch: Batch; shift: number }, member: number) {
  const { memory, at, width, parts, partWords, noiseOffsets, window, negatives } = round.training;
  const { from, to, rate, decay, seed } = round.batch;
  const kernel = loadKernel<SkipGramKernel>('skip-gram', memory);
  const scratch = at.scratch + 4 * SCRATCH_CELLS * member;
  kernel.configure(4 * width, scratch, at.inputs, at.outputs, at.sigmoids, negatives);
  const text = [at.text + 4 * from, at.text + 4 * to] as const;
  return (part: number): void => {
    const other = (part + round.shift) % parts;
    kernel.useNoise(at.noise + 4 * noiseOffsets[other], at.noise + 4 * noiseOffsets[other + 1], seed + part);
    kernel.learn(...text, partWords, part * partWords, other * partWords, window, rate, decay, seed);
  };
}
