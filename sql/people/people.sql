-- Each user, with the 32-bit number that MLlib needs. `offers` is how many accounts must be looked at to be sure of
-- :limit that may be suggested to them.
WITH counted AS (
  SELECT key, max(handle) AS handle, sum(rated) AS rated, count_if(mentions > 0) AS rated_by, sum(mentions) AS mentions
  FROM (
    SELECT key, handle, 0 AS rated, 0 AS mentions FROM users
    UNION ALL
    SELECT rater, NULL, 1, 0 FROM ratings
    UNION ALL
    SELECT account, NULL, 0, rating FROM ratings
  )
  GROUP BY key
)
SELECT *,
  substring_index(key, ':', 1) AS platform,
  row_number() OVER (PARTITION BY substring_index(key, ':', 1) ORDER BY encode(key, 'UTF-16BE')) AS number,
  if(:subject IS NULL, :platform IS NULL OR startswith(key, :platform || ':'), key = :subject) AS is_wanted,
  :limit + 1 + if(:includeKnown, 0, rated) AS offers
FROM counted
