-- The accounts in the last window, against their mean in the windows before it.
WITH windows AS (
  SELECT hashtag, ceil((:endMs - time_ms) / :windowMs) AS back, count(DISTINCT author) AS accounts
  FROM hashtag_uses
  GROUP BY 1, 2
),
compared AS (
  SELECT hashtag,
    sum(if(back = 1, accounts, 0)) AS observed,
    greatest(1, sum(if(back > 1, accounts, 0)) / :baselineWindows) AS expected
  FROM windows
  GROUP BY hashtag
)
SELECT hashtag, (observed - expected) * (observed - expected) / expected AS score, expected
FROM compared
WHERE observed >= :minAccounts AND observed > expected
