-- One superstep of a breadth-first search: those reached at the last hop tell their audience.
SELECT person, min(hop) AS hop
FROM (
  SELECT person, hop FROM distances
  UNION ALL
  SELECT follower, :hop FROM audience SEMI JOIN distances ON person = leader AND hop = :hop - 1
)
GROUP BY person
