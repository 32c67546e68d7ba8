-- From a user to those who reposted, quoted, answered or mentioned them.
SELECT DISTINCT leader, follower
FROM (
  SELECT explode(mentions) AS leader, author AS follower FROM visible_posts
  UNION ALL
  SELECT target.author, link.author
  FROM (SELECT author, explode(array(repost_of, quote_of, reply_to)) AS post FROM visible_posts) AS link
  JOIN posts AS target ON target.key = link.post
)
WHERE leader <> follower
