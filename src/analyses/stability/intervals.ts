// The percentile bootstrap (Efron 1979, "Bootstrap methods: another look at the jackknife").
import type { Random } from '../../model/random.ts';

/** Of fewer values, it gives intervals that are far too narrow. */
export const MIN_VALUES = 5;
const RESAMPLES = 2000;

/** The lowest and the highest value once the share `tail` is cut from each end. Sorts `values`. */
export function middleRange(values: Float64Array, tail: number): [number, number] {
  const cut = Math.floor(tail * values.length);
  values.sort();
  return [values[cut], values[values.length - 1 - cut]];
}

/** The interval is of 95%. */
export function meanWithInterval(
  values: number[],
  random: Random,
): { mean: number; low: number | null; high: number | null } {
  const meanOf = (some: number[]) => some.reduce((sum, value) => sum + value, 0) / some.length;
  const mean = meanOf(values);
  if (values.length < MIN_VALUES) return { mean, low: null, high: null };
  const means = new Float64Array(RESAMPLES).map(() =>
    meanOf(values.map(() => values[Math.floor(random() * values.length)])),
  );
  const [low, high] = middleRange(means, 0.025);
  return { mean, low, high };
}
