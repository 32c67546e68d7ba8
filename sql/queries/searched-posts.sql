-- The original posts that pass the filters, with all that a query may ask about.
SELECT post.*, parent.author AS answered,
  transform(post.urls, url -> regexp_extract(url, r'^\w+://(?:[^/@]*@)?+(\[[^\]]*\]|[^/:?#]*?)\.?(?:[/:?#]|$)')) AS hosts
FROM visible_posts AS post
-- Grouping changes no row. It lets Spark drop the join when nobody asks whom a post answers.
LEFT JOIN (SELECT key, min(author) AS author FROM posts GROUP BY key) AS parent ON parent.key = post.reply_to
WHERE post.repost_of IS NULL
