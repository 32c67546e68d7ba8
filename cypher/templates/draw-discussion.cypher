// Draws discussions: who answers whom and, after `swaygraph publish`, who attacks or supports whom.
// $roots holds the key of a post from each, and $limit bounds the posts of each. Null takes the most answered one.
// :param {roots: null, limit: 150}
WITH $roots AS given
WITH given, coalesce(given, COLLECT {
  MATCH (first:Tweet)<-[:REPLY_TO]-() WHERE NOT EXISTS { (first)-[:REPLY_TO]->() }
  WITH first, count(*) AS replies
  RETURN first.key ORDER BY replies DESC LIMIT 1
}) AS keys
MATCH (root:Tweet) WHERE root.key IN keys
CALL (root) {
  MATCH (root)-[:REPLY_TO|ANSWERS|IN_THREAD*0..]-(post:Tweet)
  WITH DISTINCT post LIMIT toInteger($limit)
  RETURN collect(post) AS posts
}
UNWIND posts AS post
MATCH path = (post)-[links:REPLY_TO|ANSWERS|ATTACKS|SUPPORTS*0..1]->(other) WHERE other IN posts
  AND {{is-current links[0] | discussions}}
RETURN path
