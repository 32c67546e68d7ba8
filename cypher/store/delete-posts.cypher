// A deleted post takes its reposts with it. One that others still answer or quote stays, as a placeholder.
UNWIND $keys AS key
MATCH (:Tweet {key: key})<-[:RETWEETS*0..1]-(post:Tweet)
WITH DISTINCT post
WITH post, post.key AS key, [(post)-[:TAGS|CONTAINS|REPLY_TO|RETWEETS|QUOTES]->(other) | other] AS others
CALL (post) {
  MATCH (post)-[edge]-()
  WHERE NOT (type(edge) IN ['REPLY_TO', 'QUOTES'] AND endNode(edge) = post)
  DELETE edge
}
SET post = {key: key, id: post.id, platform: post.platform, placeholder: true}
WITH collect(key) AS keys, collect(others + post) AS affected
CALL (affected) {
  UNWIND affected AS nodes
  UNWIND nodes AS node
  WITH DISTINCT node
  WHERE (node:Tweet AND node.placeholder AND NOT EXISTS { (node)--() })
    OR (NOT node:Tweet AND NOT EXISTS { (node)<-[:TAGS|CONTAINS]-() })
  DETACH DELETE node
}
RETURN keys
