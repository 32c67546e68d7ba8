// Follows a clause that binds `post`. A repost has the hashtags of its original.
WITH post WHERE post.key IS :: STRING NOT NULL AND post.placeholder IS NULL AND post.context IS NULL
OPTIONAL MATCH (post)-[:RETWEETS]->(original)
WITH post, original, coalesce(original, post) AS tagged
RETURN post.key, head([(author)-[:POSTS]->(post) WHERE author.key IS :: STRING NOT NULL | author.key]),
  CASE WHEN post.createdAt IS :: ZONED DATETIME THEN toFloat(post.createdAt.epochMillis) END,
  toStringOrNull(coalesce(post.lang, original.lang)),
  [(tagged)-[:TAGS]->(hashtag) WHERE hashtag.name IS :: STRING NOT NULL | hashtag.name]
