-- The posts that match a query stand in for one hashtag, without a name.
SELECT key, author, array('') AS hashtags, urls, likes, reposts FROM matched_posts
