// Ranks users by the rows of user-shares.

WITH user, {reposts: sum(byReposts), likes: sum(byLikes), followers: sum(byFollowers)} AS parts, collect(posts) AS lists
WITH user, parts, parts.reposts + parts.likes + parts.followers AS score, lists
ORDER BY round(score * 1e12) DESC, user.key
LIMIT toInteger($limit)

// The leaders' totals, in which a post with several of the hashtags counts once.
CALL (lists) {
  UNWIND lists AS list
  UNWIND list AS post
  WITH DISTINCT post
  RETURN count(*) AS posts, sum(post[1]) AS likes, sum(post[2]) AS reposts
}
RETURN user.id AS id, user.platform AS platform, user.handle AS handle, score, parts, posts, likes, reposts,
  coalesce(user.followers, 0) AS followers
ORDER BY round(score * 1e12) DESC, user.key
