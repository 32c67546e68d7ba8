import type { AlsSettings } from '../schemas.ts';

type Preset = Omit<AlsSettings, 'seed' | 'regularisation'> & { regularisation?: number };

/** `default` was chosen with `evaluate recommend`; `spark` is what Vadlamani gives to MLlib. */
const PRESETS: Record<'default' | 'spark', Preset> = {
  default: { rank: 48, iterations: 15, alpha: 20 },
  spark: { rank: 8, iterations: 20, alpha: 1, regularisation: 0.01 },
};

/** The preset's values, except where an option was given. `ratings` counts pairs of users. */
export function alsSettingsOf(
  options: Partial<AlsSettings> & { preset: keyof typeof PRESETS; seed: number },
  ratings: number,
): AlsSettings {
  const preset = PRESETS[options.preset];
  const { rank = preset.rank, iterations = preset.iterations, alpha = preset.alpha, seed } = options;
  const regularisation = options.regularisation ?? preset.regularisation ?? scaledPenalty(alpha, ratings);
  return { rank, iterations, regularisation, alpha, seed };
}

/** Six single mentions' worth of confidence, but less on little data, where that would shrink every factor to 0. */
function scaledPenalty(alpha: number, ratings: number): number {
  return ((1 + alpha) * Math.min(30, Math.floor(Math.sqrt(ratings)))) / 5;
}
