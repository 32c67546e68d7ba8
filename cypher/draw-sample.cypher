// Draws a few relationships of each kind that an import makes, to show the shape of the graph.
// :param {each: 2}
UNWIND ['POSTS', 'TAGS', 'CONTAINS', 'MENTIONS', 'REPLY_TO', 'RETWEETS', 'QUOTES'] AS kind
CALL (kind) {
  MATCH (hashtag:Hashtag) WITH hashtag LIMIT 1
  MATCH (hashtag)<-[:TAGS]-(post:Tweet)-[link]-() WHERE type(link) = kind
  WITH hashtag, post, link LIMIT toInteger($each)
  MATCH tagged = (:User)-[:POSTS]->(post)-[:TAGS]->(hashtag)
  MATCH linked = (post)-[link]-()
  UNWIND [tagged, linked] AS path
  RETURN path
}
RETURN DISTINCT path
