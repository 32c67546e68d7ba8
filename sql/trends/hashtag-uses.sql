-- A use is a post with the hashtag, or a repost of one. `shown` is the post whose text stands for it.
WITH counted AS (
  -- A time past the end, which only an open period lets in, is in the future and stands for none.
  SELECT key, author, hashtags, repost_of, if(time_ms < :endMs, time_ms, NULL) AS time_ms FROM visible_posts
  WHERE coalesce(presence, 'full') = 'full'
    AND (:isOpen OR time_ms < :endMs AND (:earliestMs IS NULL OR time_ms >= :earliestMs))
)
SELECT explode(hashtags) AS hashtag, key, author, time_ms, shown, :startMs IS NULL OR time_ms >= :startMs AS is_current
FROM (
  SELECT hashtags, key, author, time_ms, key AS shown FROM counted WHERE repost_of IS NULL
  UNION ALL
  SELECT original.hashtags, repost.key, repost.author, repost.time_ms, if(original.text <> '', original.key, repost.key)
  FROM counted AS repost JOIN posts AS original ON original.key = repost.repost_of
)
