// Follows a clause that binds `post`. One pass over its relationships is faster than one for each type.
RETURN post.key, post.placeholder, post.context,
  head([(author)-[:POSTS]->(post) | author.key]),
  CASE WHEN post.createdAt IS :: ZONED DATETIME THEN toFloat(post.createdAt.epochMillis) END,
  toStringOrNull(post.text), toStringOrNull(post.lang),
  toFloatOrNull(post.likes), toFloatOrNull(post.reposts),
  toFloatOrNull(post.givenWeight), toStringOrNull(post.properties),
  [(post)-[edge:TAGS|CONTAINS|MENTIONS|REPLY_TO|RETWEETS|QUOTES]->(other) |
    CASE type(edge)
      WHEN 'TAGS' THEN ['TAGS', other.name, edge.spelling]
      WHEN 'CONTAINS' THEN ['CONTAINS', coalesce(other.fullUrl, other.url)]
      WHEN 'REPLY_TO' THEN ['REPLY_TO', other.key, edge.stance]
      ELSE [type(edge), other.key]
    END]
