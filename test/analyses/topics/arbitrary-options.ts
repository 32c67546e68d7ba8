import fc from 'fast-check';

const similarity = {
  preset: fc.constantFrom('default', 'thesis'),
  measure: fc.constantFrom('cosine', 'euclidean', 'mean'),
  userWeight: fc.constantFrom(0, 0.25, 1),
  span: fc.constantFrom('all', 'shared'),
  counts: fc.constantFrom('log', 'raw'),
  minSharedUsers: fc.integer({ min: 0, max: 3 }),
  minSharedUrls: fc.integer({ min: 0, max: 2 }),
  exclude: fc.subarray(['wind', 'absent']),
  limit: fc.integer({ min: 1, max: 6 }),
};
const filter = fc.constantFrom(
  {},
  {},
  {},
  { lang: 'en' },
  { since: '2024-01-03' },
  { until: '2024-01-08T00:00:00Z' },
);
const neighbours = fc.integer({ min: 0, max: 4 });

function optionsOf(fields) {
  return fc
    .tuple(fc.record(fields, { requiredKeys: [] }), filter)
    .map((parts) => Object.assign({ tag: 'rain' }, ...parts));
}

/** By the library's name for each ranking. The records must hold `RAIN`. */
export const arbitraryOptions = {
  similarHashtags: optionsOf(similarity),
  influencers: optionsOf({
    ...similarity,
    neighbours,
    followers: fc.constantFrom('log-share', 'raw'),
    weights: fc.constantFrom([1, 0, 0], [0.2, 0.5, 2]),
  }),
  urls: optionsOf({
    ...similarity,
    neighbours,
    likeWeight: fc.constantFrom(0, 0.3, 1),
    minPosts: fc.integer({ min: 0, max: 4 }),
  }),
};

export const RAIN = { type: 'post', id: '0', authorId: '1', hashtags: ['rain'] };
