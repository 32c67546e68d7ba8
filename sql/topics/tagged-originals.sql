-- The posts that count for topics. A repost is left out, since its counts are its original's.
SELECT
  post.key, post.author, post.hashtags, post.urls,
  greatest(post.likes, stored.likes, 0) AS likes,
  greatest(post.reposts, stored.reposts, 0) AS reposts
FROM visible_posts AS post
LEFT JOIN stored_engagement AS stored ON stored.post = post.key
WHERE post.repost_of IS NULL AND size(post.hashtags) > 0
