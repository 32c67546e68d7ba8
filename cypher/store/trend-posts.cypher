// What the uses named by $keys say. A repost speaks for itself only when the text of its original is unknown.
UNWIND $keys AS key
MATCH (use:Tweet {key: key})
WITH key, coalesce(head([(use)-[:RETWEETS]->(original) WHERE original.text <> '' | original]), use) AS post
WITH key, post, COUNT { ()-[:RETWEETS]->(post) } AS storedReposts, COUNT { ()-[:LIKES]->(post) } AS storedLikes
RETURN key, toStringOrNull(post.lang) AS lang, post {
  .id, .platform, author: head([(user)-[:POSTS]->(post) | user {.id, .platform, .handle}]),
  .createdAt, text: toStringOrNull(post.text),
  likes: CASE WHEN post.likes > storedLikes THEN post.likes ELSE storedLikes END,
  reposts: CASE WHEN post.reposts > storedReposts THEN post.reposts ELSE storedReposts END
} AS post
