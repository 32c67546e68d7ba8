-- Each topic's leading users, by their shares of its hashtags' reposts, likes and followers (Daskalakis 2020).
WITH weights AS (
  SELECT subject, inline(members) FROM topics
),
uses AS (
  SELECT hashtag, author, sum(reposts) AS reposts, sum(likes) AS likes
  FROM tagged_originals LATERAL VIEW explode(hashtags) AS hashtag
  WHERE hashtag IN (SELECT hashtag FROM weights)
  GROUP BY hashtag, author
),
shares AS (
  SELECT hashtag, author,
    try_divide(reposts, sum(reposts) OVER tag) AS reposts,
    try_divide(likes, sum(likes) OVER tag) AS likes,
    if(:followers = 'raw', followers, try_divide(log1p(followers), sum(log1p(followers)) OVER tag)) AS followers
  FROM uses LEFT JOIN users ON users.key = author
  WINDOW tag AS (PARTITION BY hashtag)
),
parts AS (
  SELECT subject, author,
    sum(weight * :repostWeight * coalesce(reposts, 0)) AS reposts,
    sum(weight * :likeWeight * coalesce(likes, 0)) AS likes,
    sum(weight * :followerWeight * coalesce(followers, 0)) AS followers
  FROM shares JOIN weights USING (hashtag)
  WHERE author IS NOT NULL
  GROUP BY subject, author
),
ranked AS (
  SELECT *,
    row_number() OVER (PARTITION BY subject ORDER BY rint(score * 1e12) DESC, encode(author, 'UTF-16BE')) AS place
  FROM (
    SELECT subject, author, reposts + likes + followers AS score, struct(reposts, likes, followers) AS parts
    FROM parts
  )
)
SELECT * FROM ranked WHERE place <= :limit
