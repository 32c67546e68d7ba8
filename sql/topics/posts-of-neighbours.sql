-- Each neighbour's posts by people who also used the hashtag that was asked about.
WITH uses AS (
  SELECT key, author, explode(hashtags) AS hashtag, likes, reposts FROM tagged_originals
)
SELECT subject, place, post.key, post.likes, post.reposts
FROM leaders
JOIN uses AS post USING (hashtag)
SEMI JOIN uses AS own ON own.hashtag = subject AND own.author = post.author
