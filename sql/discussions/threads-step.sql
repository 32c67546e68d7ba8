-- One superstep of FastSV (Zhang, Azad and Hu 2020). Posts jump to their leader's leader, and offer that to their
-- neighbours and to their neighbours' leaders, so the supersteps grow with the logarithm of a discussion's depth.
WITH pointers AS (
  -- Grouping changes no row. It shows Spark that `post` is unique, so that it adds the sizes it expects of a join's
  -- sides. Otherwise it multiplies them, and after a dozen supersteps spends minutes on that number alone.
  SELECT post, min(leader) AS leader FROM threads GROUP BY post
),
jumped AS (
  SELECT below.post, below.leader, above.leader AS best
  FROM pointers AS below JOIN pointers AS above ON above.post = below.leader
)
SELECT post, min(best) AS leader
FROM (
  SELECT post, best FROM jumped
  UNION ALL
  SELECT explode(array(own.post, own.leader)), neighbour.best
  FROM thread_links AS link
  JOIN pointers AS own ON own.post = link.post
  JOIN jumped AS neighbour ON neighbour.post = link.other
)
GROUP BY post
