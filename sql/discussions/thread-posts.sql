SELECT
  post.key, post.presence, post.author, users.handle, users.followers,
  unix_millis(post.created_at) AS timeMs, post.text, post.lang, post.mentions,
  greatest(post.likes, stored.likes, 0) AS likes,
  greatest(post.reposts, stored.reposts, 0) AS reposts,
  post.reply_to AS replyTo, post.thread, post.repost_of AS repostOf, original.lang AS originalLang,
  post.stance, post.weight, post.properties, post.labels, given.answers
FROM posts AS post
SEMI JOIN chosen_threads AS chosen ON chosen.post = post.key
LEFT JOIN users ON users.key = post.author
LEFT JOIN stored_engagement AS stored ON stored.post = post.key
LEFT JOIN posts AS original ON :lang IS NOT NULL AND original.key = post.repost_of
LEFT JOIN (SELECT source, collect_list(struct(target, stance)) AS answers FROM answers GROUP BY source) AS given
  ON given.source = post.key
