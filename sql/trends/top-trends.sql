WITH ranked AS (
  SELECT *,
    row_number() OVER (ORDER BY rint(score * 1e12) DESC, encode(hashtag, 'UTF-16BE')) AS place FROM trend_scores
),
tallied AS (
  SELECT hashtag, place, score, expected,
    count_if(is_current) AS count, count(DISTINCT if(is_current, author, NULL)) AS accounts, min(time_ms) AS oldestMs
  FROM ranked JOIN hashtag_uses USING (hashtag)
  WHERE place <= :limit
  GROUP BY hashtag, place, score, expected
)
SELECT tallied.*, label FROM tallied JOIN hashtag_labels USING (hashtag)
