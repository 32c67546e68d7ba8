// Hashtags are similar when the same people and the same links use them (Daskalakis 2020).
import { degreeOf } from '../../corpus/adjacency.ts';
import { derived } from '../../corpus/derived.ts';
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

const overlapsOf = derived<Overlaps, Usage>(() => ({}));

export function neighboursOf(
  usage: Usage,
  tag: number,
  similarity: Similarity,
  limit: number,
  excluded: number[] = [],
): Neighbour[] {
  const { userWeight, minSharedUsers, minSharedUrls } = similarity;
  const tooRare =
    degreeOf(usage.authors.byTag, tag) < minSharedUsers || degreeOf(usage.urls.byTag, tag) < minSharedUrls;
  if (tooRare || limit === 0) return [];
  const [users, urls] = overlaps(usage, similarity.counts);
  users.compare(tag, similarity);
  urls.compare(tag, similarity);

  const top = new TopK(limit);
  const offer = (other: number, score: number) => {
    const sharesEnough = users.shared(other) >= minSharedUsers && urls.shared(other) >= minSharedUrls;
    if (sharesEnough && score > 0 && other !== tag && !excluded.includes(other)) top.offer(other, score);
  };
  // Those that share a URL are few and score high, so they go first and raise the floor for the many that do not.
  for (let i = 0; i < urls.found; i++) {
    const other = urls.tags[i];
    const score = userWeight * users.score(other) + (1 - userWeight) * urls.score(other);
    if (score >= top.floor) offer(other, score);
  }
  for (let i = 0; minSharedUrls === 0 && userWeight > 0; i++) {
    i = users.nextReaching(top.floor / userWeight, minSharedUsers, i);
    if (i === users.found) break;
    if (urls.shared(users.tags[i]) === 0) offer(users.tags[i], userWeight * users.score(users.tags[i]));
  }
  return top.best().map(({ index, score }) => ({
    tag: index,
    score,
    userScore: users.score(index),
    urlScore: urls.score(index),
    sharedUsers: users.shared(index),
    sharedUrls: urls.shared(index),
  }));
}

function overlaps(usage: Usage, counts: Similarity['counts']): [Overlap, Overlap] {
  const known = overlapsOf(usage);
  known[counts] ??= [new Overlap(usage.authors, counts), new Overlap(usage.urls, counts)];
  return known[counts];
}
