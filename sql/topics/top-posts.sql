-- The most liked and reposted of the posts behind each score.
WITH ranked AS (
  SELECT subject || ' ' || place AS owner, key,
    row_number() OVER (PARTITION BY subject, place ORDER BY likes + reposts DESC, encode(key, 'UTF-16BE')) AS standing
  FROM posts_behind
)
SELECT owner, standing AS place, post.*
FROM ranked JOIN post_details AS post ON post.key = ranked.key
WHERE standing <= :evidence
