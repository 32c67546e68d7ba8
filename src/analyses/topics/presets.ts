export type Similarity = {
  measure: 'cosine' | 'euclidean' | 'mean';
  userWeight: number;
  span: 'all' | 'shared';
  counts: 'log' | 'raw';
  minSharedUsers: number;
  minSharedUrls: number;
};

export type Influence = {
  followers: 'log-share' | 'raw';
  /** Of reposts, likes and followers. */
  weights: number[];
};

type Preset = 'default' | 'thesis';

/** `thesis` is Daskalakis 2020. docs/topics.md says why the default differs. */
export const SIMILARITY_PRESETS: Record<Preset, Similarity> = {
  default: {
    measure: 'cosine',
    userWeight: 0.4,
    span: 'all',
    counts: 'log',
    minSharedUsers: 2,
    minSharedUrls: 0,
  },
  thesis: {
    measure: 'cosine',
    userWeight: 0.4,
    span: 'shared',
    counts: 'raw',
    minSharedUsers: 2,
    minSharedUrls: 1,
  },
};

export const INFLUENCE_PRESETS: Record<Preset, Influence> = {
  default: { followers: 'log-share', weights: [0.4, 0.4, 0.2] },
  thesis: { followers: 'raw', weights: [1 / 3, 1 / 3, 1 / 3] },
};

export function withSimilarity<Options extends { preset: Preset }>(options: Options): Options & Similarity {
  return fill(options, SIMILARITY_PRESETS[options.preset]);
}

export function withInfluence<Options extends { preset: Preset }>(
  options: Options,
): Options & Similarity & Influence {
  return fill(withSimilarity(options), INFLUENCE_PRESETS[options.preset]);
}

function fill<Options extends object, Values extends object>(
  options: Options,
  values: Values,
): Options & Values {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...options, ...values, ...Object.fromEntries(given) };
}
