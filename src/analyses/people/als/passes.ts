// One thread's share of a pass over the rows of one side.
import { loadKernel } from '../../../runtime/kernels.ts';
import { type Problem, SCRATCH_VECTORS, type SideName } from './problem.ts';

export interface Pass {
  problem: Problem;
  step: 'gram' | 'whiten' | 'solve';
  side: SideName;
  /** A multiple of four. */
  rowsPerChunk: number;
}

interface AlsKernel {
  configure(vectorBytes: number, scratch: number): void;
  gram(out: number, rows: number, count: number, vectorBytes: number): void;
  whiten(out: number, factors: number, inverseTransposed: number, from: number, to: number): void;
  solve(
    factors: number,
    offsets: number,
    neighbours: number,
    weights: number,
    lower: number,
    inverse: number,
    from: number,
    to: number,
  ): void;
}

export function preparePass({ problem, step, side, rowsPerChunk }: Pass, member: number) {
  const { memory, at, width, rows } = problem;
  const bytes = 4 * width;
  const factors = at[`${side}Factors`];
  const ratings = [at[`${side}Offsets`], at[`${side}Neighbours`], at[`${side}Weights`]] as const;
  const kernel = loadKernel<AlsKernel>('als', memory);
  kernel.configure(bytes, at.scratch + member * SCRATCH_VECTORS * bytes);
  return (chunk: number): void => {
    const from = chunk * rowsPerChunk;
    const to = Math.min(from + rowsPerChunk, rows[side]);
    if (step === 'gram')
      kernel.gram(at.grams + chunk * width * bytes, factors + from * bytes, to - from, bytes);
    else if (step === 'whiten') kernel.whiten(at.whitened, factors, at.inverseTransposed, from, to);
    else kernel.solve(factors, ...ratings, at.lower, at.inverse, from, to);
  };
}
