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
