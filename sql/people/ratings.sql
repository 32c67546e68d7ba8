-- How often each user mentioned each other user. A repost is one mention of its original's author.
SELECT rater, account, count(*) AS rating
FROM (
  SELECT author AS rater, explode(mentions) AS account FROM visible_posts WHERE repost_of IS NULL
  UNION ALL
  SELECT repost.author, original.author
  FROM visible_posts AS repost JOIN posts AS original ON original.key = repost.repost_of
)
WHERE rater <> account
GROUP BY rater, account
