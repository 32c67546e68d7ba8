// `key` is [a post, whether it is deleted]. It becomes a placeholder, and a deleted one keeps only what answers it.
// Returns the nodes that may now be unused.
MATCH (post:Tweet {key: key[0]})
CALL (post, key) {
  MATCH (post)-[edge]-(other)
  WITH edge, other, type(edge) AS type, endNode(edge) = post AS isIncoming
  WHERE CASE
    WHEN key[1] THEN NOT (isIncoming AND type IN ['REPLY_TO', 'QUOTES', 'IN_THREAD', 'VIA'])
    WHEN isIncoming THEN type = 'POSTS'
    ELSE type IN ['TAGS', 'CONTAINS', 'MENTIONS', 'REPLY_TO', 'RETWEETS', 'QUOTES', 'IN_THREAD', 'VIA']
  END
  DELETE edge
  RETURN collect(elementId(other)) AS others
}
FOREACH (_ IN CASE WHEN key[1] OR post.placeholder IS NULL THEN [1] ELSE [] END |
  SET post = {key: post.key, id: post.id, platform: post.platform, placeholder: true})
WITH post, others
UNWIND others + elementId(post) AS id
RETURN DISTINCT id
