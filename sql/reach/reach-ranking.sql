-- Runs the last superstep, and counts each circle less its own user.
WITH counted AS (
  SELECT person, sum(size(known) + size(fresh)) - 1 AS reach
  FROM circles_step
  WHERE :platform IS NULL OR startswith(person, :platform || ':')
  GROUP BY person
),
ranked AS (
  SELECT *, row_number() OVER (ORDER BY reach DESC, encode(person, 'UTF-16BE')) AS place FROM counted
)
SELECT place, person AS key, handle, reach
FROM ranked LEFT JOIN users ON users.key = person
WHERE place <= :limit
