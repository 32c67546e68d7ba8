-- One superstep: each user hears who has newly joined the circles of their audience. A message is a whole array, so
-- the rows stay as few as the edges, where a self-join would make one for each path.
WITH inbox AS (
  SELECT person, block,
    flatten(collect_list(members) FILTER (WHERE is_own)) AS known,
    flatten(collect_list(members) FILTER (WHERE NOT is_own)) AS heard
  FROM (
    SELECT person, block, concat(known, fresh) AS members, true AS is_own FROM circles
    UNION ALL
    SELECT leader, block, fresh, false FROM audience JOIN circles ON person = follower WHERE size(fresh) > 0
  )
  GROUP BY person, block
)
SELECT person, block, known, array_except(heard, known) AS fresh FROM inbox
