export const STANCE_SETTINGS = { lang: 'en', learner: 'svm', folds: 5, seed: 1 } as const;

// The heads' settings were chosen by cross-validation on the training sets.

/** The scales are of the reply's vector, the parent's, and their cosine. */
export const STANCE_HEAD = {
  ...STANCE_SETTINGS,
  balance: 0.9,
  cost: 0.02,
  smallWeight: 0.5,
  scales: [1, 0.5, 3],
};

export const SENTIMENT_HEAD = {
  learner: 'svm',
  folds: 3,
  seed: 1,
  balance: 1,
  cost: 0.05,
  smallWeight: 1,
} as const;
