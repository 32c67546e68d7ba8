import { counted, listed } from '../../../output/display.ts';

/** As in "2 posts and 1 user". */
export function countsText(
  counts: Partial<Record<'posts' | 'users' | 'hashtags' | 'follows' | 'likes', number>>,
): string {
  const { posts, users, hashtags, follows, likes } = counts;
  const found = Object.entries({ post: posts, user: users, hashtag: hashtags, follow: follows, like: likes });
  return listed(found.flatMap(([name, count]) => (count ? counted(count, name) : []))) || 'nothing';
}
