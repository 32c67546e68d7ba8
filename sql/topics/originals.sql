-- A repost is left out of topics, since its counts are its original's.
SELECT * FROM visible_posts WHERE repost_of IS NULL
