-- The posts that pass the filters. A repost without a language has its original's.
SELECT post.*, unix_millis(post.created_at) AS time_ms
FROM posts AS post
LEFT JOIN posts AS original ON :lang IS NOT NULL AND original.key = post.repost_of
WHERE NOT post.presence <=> 'placeholder'
  AND (:sinceMs IS NULL OR unix_millis(post.created_at) >= :sinceMs)
  AND (:untilMs IS NULL OR unix_millis(post.created_at) < :untilMs)
  AND (:lang IS NULL OR startswith(lower(coalesce(post.lang, original.lang)) || '-', :lang || '-'))
  -- The key decides. The partition's name only lets Spark skip folders.
  AND (:platform IS NULL OR startswith(post.key, :platform || ':') AND coalesce(post.platform = :platform, true))
