// The corpus's edges the other way round, each built on first use.
import { degreeOf, groupBy, transpose } from './adjacency.ts';
import { derived } from './derived.ts';

export const followersOf = derived(({ follows, users }) => transpose(follows, users.count));
export const postsByAuthor = derived(({ posts, users }) => groupBy(posts.author, users.count));
export const postsByHashtag = derived(({ posts, hashtags }) => transpose(posts.hashtags, hashtags.count));
export const repostsOf = derived(({ posts }) => groupBy(posts.repostOf, posts.count));

/** Each post's likes and reposts: the larger of what was reported and what is stored. */
export const engagementOf = derived(({ posts, likedBy }) => {
  const likes = new Float64Array(posts.count);
  const reposts = new Float64Array(posts.count);
  for (let post = 0; post < posts.count; post++)
    if (posts.repostOf[post] >= 0) reposts[posts.repostOf[post]]++;
  for (let post = 0; post < posts.count; post++) {
    likes[post] = Math.max(posts.likes[post] || 0, degreeOf(likedBy, post));
    reposts[post] = Math.max(posts.reposts[post] || 0, reposts[post]);
  }
  return { likes, reposts };
});
