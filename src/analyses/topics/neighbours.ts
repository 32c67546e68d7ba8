// Hashtags are similar when the same people and the same links use them (Daskalakis 2020).
import { degreeOf } from '../../corpus/adjacency.ts';
import { TopK } from '../ranking.ts';
import { Overlap } from './overlap.ts';
import type { Similarity } from './presets.ts';
import type { Usage } from './usage.ts';

export interface Neighbour {
  tag: number;
  score: number;
  userScore: number;
  urlScore: number;
  sharedUsers: number;
  sharedUrls: number;
}

type Overlaps = Partial<Record<Similarity['counts'], [users: Overlap, urls: Overlap]>>;

const overlapsOf = new WeakMap<Usage, Overlaps>();

export function neighboursOf(
  usage: Usage,
  tag: number,
  similarity: Similarity,
  limit: number,
  excluded: number[] = [],
): Neighbour[] {
  const { userWeight, minSharedUsers, minSharedUrls, span } = similarity;
  const tooRare =
    degreeOf(usage.authors.byTag, tag) < minSharedUsers || degreeOf(usage.urls.byTag, tag) < minSharedUrls;
  if (tooRare || limit === 0) return [];
  const [users, urls] = overlaps(usage, similarity.counts);
  users.compare(tag, span);
  urls.compare(tag, span);

  const top = new TopK(limit);
  const consider = (other: number) => {
    const score =
      userWeight * users.score(other, similarity) + (1 - userWeight) * urls.score(other, similarity);
    if (score > 0 && score >= top.floor && other !== tag && !excluded.includes(other))
      top.offer(other, score);
  };
  for (let i = 0; i < users.found; i++) {
    const other = users.tags[i];
    if (users.shared[other] >= minSharedUsers && urls.shared[other] >= minSharedUrls) consider(other);
  }
  for (let i = 0; minSharedUsers === 0 && i < urls.found; i++) {
    const other = urls.tags[i];
    if (users.shared[other] === 0 && urls.shared[other] >= minSharedUrls) consider(other);
  }
  return top.best().map(({ index, score }) => ({
    tag: index,
    score,
    userScore: users.score(index, similarity),
    urlScore: urls.score(index, similarity),
    sharedUsers: users.shared[index],
    sharedUrls: urls.shared[index],
  }));
}

function overlaps(usage: Usage, counts: Similarity['counts']): [Overlap, Overlap] {
  const known = overlapsOf.get(usage) ?? {};
  overlapsOf.set(usage, known);
  known[counts] ??= [new Overlap(usage.authors, counts), new Overlap(usage.urls, counts)];
  return known[counts];
}
