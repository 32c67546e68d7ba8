-- The topic's leading URLs, by the mean likes and reposts of the posts that carry them.
WITH totals AS (
  SELECT subject, url, count(*) AS posts, sum(likes) AS likes, sum(reposts) AS reposts
  FROM topic_urls
  GROUP BY subject, url
),
scored AS (
  SELECT *, if(:by = 'total', 1, posts) AS divisor,
    named_struct('likes', :likeWeight * likes / divisor, 'reposts', (1 - :likeWeight) * reposts / divisor) AS parts
  FROM totals
  WHERE posts >= :minPosts
),
ranked AS (
  SELECT *,
    row_number() OVER (PARTITION BY subject ORDER BY rint(score * 1e12) DESC, encode(url, 'UTF-16BE')) AS place
  FROM (SELECT subject, url, parts.likes + parts.reposts AS score, parts, posts, likes, reposts FROM scored)
)
SELECT * FROM ranked WHERE place <= :limit
