-- The hashtag itself, those that begin with it, then near spellings; the most used first within each.
WITH near AS (
  SELECT *, if(startswith(hashtag, :typed), if(hashtag = :typed, -1, 0), levenshtein(hashtag, :typed)) AS edits
  FROM hashtag_totals
),
ranked AS (
  SELECT hashtag, label, posts, authors,
    row_number() OVER (ORDER BY edits, uses DESC, encode(hashtag, 'UTF-16BE')) AS place
  FROM near
  WHERE edits <= :edits
)
SELECT * FROM ranked WHERE place <= :limit
