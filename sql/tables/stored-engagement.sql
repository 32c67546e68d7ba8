-- The likes and reposts that are rows of their own. A post has the larger of these and its reported counts.
SELECT post, count_if(is_like) AS likes, count_if(NOT is_like) AS reposts
FROM (
  SELECT post, true AS is_like FROM likes
  UNION ALL
  SELECT repost_of, false FROM posts WHERE repost_of IS NOT NULL
)
GROUP BY post
