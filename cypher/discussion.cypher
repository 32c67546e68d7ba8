// Draws the discussion that $post (an id or platform:id) belongs to, or with null that of the most attacked post.
// It shows what `swaygraph publish` wrote. Run the next line first, without its slashes.
// :param {post: null}
CALL () {
  MATCH (named:Tweet) WHERE toString($post) IN [named.key, named.id]
  RETURN named
  UNION
  MATCH (named:Tweet)<-[:ATTACKS]-() WHERE $post IS NULL
  WITH named, count(*) AS attacks ORDER BY attacks DESC, named.key LIMIT 1
  RETURN named
}
MATCH (named)-[:REPLY_TO|ANSWERS*0..]-(post:Tweet)
WITH DISTINCT post
OPTIONAL MATCH (post)-[answer:REPLY_TO|ATTACKS|SUPPORTS]->(target)
RETURN post, answer, target
