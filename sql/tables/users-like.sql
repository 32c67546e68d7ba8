-- The handle itself, those that begin with it, then near spellings; those with the most posts first within each.
WITH near AS (
  SELECT key, handle,
    if(startswith(lower(handle), :typed), if(lower(handle) = :typed, -1, 0),
      levenshtein(lower(handle), :typed)) AS edits
  FROM users
),
ranked AS (
  SELECT key, handle, row_number() OVER (ORDER BY edits, written DESC NULLS LAST, encode(key, 'UTF-16BE')) AS place
  FROM near
  LEFT JOIN (SELECT author, count(*) AS written FROM posts GROUP BY author) ON author = key
  WHERE edits <= :edits
)
SELECT * FROM ranked WHERE place <= :limit
