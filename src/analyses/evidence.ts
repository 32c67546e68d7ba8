import type { Corpus } from '../corpus/corpus.ts';
import { engagementOf } from '../corpus/indexes.ts';
import { topOf } from './ranking.ts';
import type { PostRow } from './report.ts';
import { describePost } from './rows.ts';

/** The most liked and reposted of the posts behind a score. */
export function topPosts(corpus: Corpus, posts: Iterable<number>, limit: number): PostRow[] {
  if (limit === 0) return [];
  const { likes, reposts } = engagementOf(corpus);
  return topOf(posts, limit, (post) => likes[post] + reposts[post]).map(({ index }) =>
    describePost(corpus, index),
  );
}

export function totalsOf(corpus: Corpus, posts: number[]): { posts: number; likes: number; reposts: number } {
  const { likes, reposts } = engagementOf(corpus);
  const totals = { posts: posts.length, likes: 0, reposts: 0 };
  for (const post of posts) {
    totals.likes += likes[post];
    totals.reposts += reposts[post];
  }
  return totals;
}

/** For each of `wanted`, the posts that `forEachOwner` assigns to it. There are `ownerCount` possible owners. */
export function postsBehind(
  posts: Int32Array,
  wanted: number[],
  ownerCount: number,
  forEachOwner: (post: number, visit: (owner: number, post: number) => void) => void,
): number[][] {
  const behind = wanted.map((): number[] => []);
  const placeOf = new Int32Array(ownerCount);
  for (const [place, owner] of wanted.entries()) placeOf[owner] = place + 1;
  const visit = (owner: number, post: number) => {
    if (placeOf[owner] > 0) behind[placeOf[owner] - 1].push(post);
  };
  for (let i = 0; i < posts.length; i++) forEachOwner(posts[i], visit);
  return behind;
}
