-- The newest uses of each trend.
WITH ranked AS (
  SELECT hashtag, shown,
    row_number() OVER (PARTITION BY hashtag ORDER BY time_ms DESC NULLS LAST, encode(key, 'UTF-16BE')) AS place
  FROM hashtag_uses SEMI JOIN top_trends USING (hashtag)
  WHERE is_current
)
SELECT hashtag, place, post.* FROM ranked JOIN post_details AS post ON post.key = shown WHERE place <= :sample
