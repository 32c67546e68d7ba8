-- The users whose documents have the largest cosine with that of :subject.
WITH weighted AS (
  SELECT author, term, holders, uses * if(:method = 'tfidf', ln((documents + 1) / (holders + 1)), 1) AS weight
  FROM user_terms CROSS JOIN (SELECT count(DISTINCT author) AS documents FROM user_terms)
),
own AS (
  SELECT term, try_divide(weight, sqrt(sum(weight * weight) OVER (PARTITION BY author))) AS unit
  FROM weighted
  WHERE author = :subject
),
compared AS (
  SELECT author,
    try_divide(sum(weight * unit), sqrt(sum(weight * weight))) AS score,
    collect_list(struct(holders, encode(term, 'UTF-16BE'), term)) FILTER (WHERE own.term IS NOT NULL) AS common
  FROM weighted LEFT JOIN own USING (term)
  WHERE author <> :subject
  GROUP BY author
),
ranked AS (
  SELECT *, row_number() OVER (ORDER BY rint(score * 1e12) DESC, encode(author, 'UTF-16BE')) AS place
  FROM compared
  WHERE score > 0
)
SELECT place, author AS key, handle, score, size(common) AS sharedCount,
  slice(sort_array(common), 1, :examples).term AS shared
FROM ranked LEFT JOIN users ON users.key = author
WHERE place <= :limit
