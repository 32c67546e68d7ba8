// The most liked and reposted of every `post`, given its `user`.

{{engagement user, post}}
RETURN post.id AS id, post.platform AS platform, user {.id, .platform, .handle} AS author,
  post.createdAt AS createdAt, post.text AS text, likes, reposts
ORDER BY likes + reposts DESC, post.key
LIMIT toInteger($limit)
