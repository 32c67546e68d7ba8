-- The posts of the discussions that could be listed. Those that tie for the last place all stay.
WITH sizes AS (
  SELECT leader, count(*) AS posts FROM threads GROUP BY leader HAVING count(*) >= :minPosts
),
chosen AS (
  SELECT leader FROM sizes
  WHERE :isCut AND posts >= (SELECT min(posts) FROM (SELECT posts FROM sizes ORDER BY posts DESC LIMIT :limit))
  UNION ALL
  SELECT leader FROM sizes
  WHERE NOT :isCut AND leader IN (SELECT leader FROM threads JOIN visible_posts ON key = post)
)
SELECT post FROM threads SEMI JOIN chosen USING (leader)
