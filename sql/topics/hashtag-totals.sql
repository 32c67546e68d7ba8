SELECT hashtag, label, uses, coalesce(posts, 0) AS posts, coalesce(authors, 0) AS authors
FROM hashtag_labels
LEFT JOIN (
  SELECT hashtag, count(*) AS posts, count(DISTINCT author) AS authors
  FROM tagged_originals LATERAL VIEW explode(hashtags) AS hashtag
  GROUP BY hashtag
) USING (hashtag)
