-- The posts that count for topics.
SELECT
  post.key, post.author, post.hashtags, post.urls,
  greatest(post.likes, stored.likes, 0) AS likes,
  greatest(post.reposts, stored.reposts, 0) AS reposts
FROM originals AS post
LEFT JOIN stored_engagement AS stored ON stored.post = post.key
WHERE size(post.hashtags) > 0
