// Follows a clause that binds `post`. One pass over its relationships is faster than one for each type.
RETURN post.key, post.placeholder, post.context,
  head([(author)-[:POSTS]->(post) WHERE author.key IS :: STRING NOT NULL | author.key]),
  CASE WHEN post.createdAt IS :: ZONED DATETIME THEN toFloat(post.createdAt.epochMillis) END,
  toStringOrNull(post.text), toStringOrNull(post.lang),
  toFloatOrNull(post.likes), toFloatOrNull(post.reposts),
  toFloatOrNull(post.givenWeight), toStringOrNull(post.properties),
  [(post)-[edge:TAGS|CONTAINS|MENTIONS|REPLY_TO|RETWEETS|QUOTES|IN_THREAD|VIA]->(other) |
    CASE type(edge)
      WHEN 'TAGS' THEN ['TAGS', other.name, edge.spelling]
      WHEN 'CONTAINS' THEN ['CONTAINS', coalesce(other.fullUrl, other.url)]
      WHEN 'REPLY_TO' THEN ['REPLY_TO', other.key, edge.stance]
      ELSE [type(edge), other.key]
    END],
  CASE WHEN coalesce(post.editedAt, post.forum, post.formerIds, post.modelLabels) IS NOT NULL THEN [
    CASE WHEN post.editedAt IS :: ZONED DATETIME THEN toFloat(post.editedAt.epochMillis) END,
    post.forum, post.formerIds, post.modelLabels
  ] END
