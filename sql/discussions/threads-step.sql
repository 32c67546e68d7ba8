-- One superstep of FastSV (Zhang, Azad and Hu 2020). Posts jump to their leader's leader, and offer that to their
-- neighbours and to their neighbours' leaders, so the supersteps grow with the logarithm of a discussion's depth.
WITH jumped AS (
  SELECT below.post, below.leader, above.leader AS best
  FROM threads AS below JOIN threads AS above ON above.post = below.leader
)
SELECT post, min(best) AS leader
FROM (
  SELECT post, best FROM jumped
  UNION ALL
  SELECT explode(array(own.post, own.leader)), neighbour.best
  FROM thread_links AS link
  JOIN threads AS own ON own.post = link.post
  JOIN jumped AS neighbour ON neighbour.post = link.other
)
GROUP BY post
