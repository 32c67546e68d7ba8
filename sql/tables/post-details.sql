-- Each post as an answer shows it.
SELECT
  post.key, post.author, users.handle, unix_millis(post.created_at) AS timeMs, post.text, post.lang, post.labels,
  greatest(post.likes, stored.likes, 0) AS likes,
  greatest(post.reposts, stored.reposts, 0) AS reposts
FROM posts AS post
LEFT JOIN users ON users.key = post.author
LEFT JOIN stored_engagement AS stored ON stored.post = post.key
