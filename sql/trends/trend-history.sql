SELECT hashtag, :steps - ceil((:endMs - time_ms) / :stepMs) AS step,
  count(*) AS count, count(DISTINCT author) AS accounts
FROM hashtag_uses SEMI JOIN top_trends USING (hashtag)
GROUP BY 1, 2
