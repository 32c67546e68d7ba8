-- A user's circle is everyone within the hops so far, as numbers: `fresh` joined at the last hop, `known` before.
-- At first it holds the user alone.
WITH numbered AS (
  SELECT person, monotonically_increasing_id() AS number
  FROM (SELECT key AS person FROM users UNION SELECT explode(array(leader, follower)) FROM audience)
)
SELECT person, pmod(xxhash64(person), :blocks) AS block, slice(array(number), 1, 0) AS known, array(number) AS fresh
FROM numbered
