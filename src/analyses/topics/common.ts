// What every engine says and weighs alike.
import type { Similarity } from './presets.ts';

/** Each hashtag of a topic weighs half the one before, and together they weigh 1. */
export function halvingWeights(count: number): number[] {
  const total = 2 - 2 ** (1 - count);
  return Array.from({ length: count }, (_, rank) => 2 ** -rank / total);
}

export function noNeighbourWarning(hashtag: string, posts: number, similarity: Similarity): string {
  if (posts === 0) return `No original post with #${hashtag} passes the filters.`;
  const { minSharedUsers, minSharedUrls } = similarity;
  return `No hashtag shares enough with #${hashtag} (minSharedUsers=${minSharedUsers}, minSharedUrls=${minSharedUrls}), so it stands alone.`;
}
