SELECT subject, place, author AS key, handle, score, parts, totals.posts, likes, reposts,
  coalesce(followers, 0) AS followers
FROM leaders
JOIN (
  SELECT subject, place, count(*) AS posts, sum(likes) AS likes, sum(reposts) AS reposts
  FROM posts_of_influencers
  GROUP BY subject, place
) AS totals USING (subject, place)
LEFT JOIN users ON users.key = author
