// The posts of $post's discussion, heaviest first, each with the accepted posts that defeat it.
// $post is an id or platform:id; null takes the most attacked post.
// Run `swaygraph publish`, then the next line without its slashes.
// :param {post: null}
CALL () {
  MATCH (named:Tweet) WHERE {{own named}} AND toString($post) IN [named.key, named.id]
  RETURN named
  UNION
  MATCH (named:Tweet)<-[:ATTACKS]-() WHERE $post IS NULL
  WITH named, count(*) AS attacks ORDER BY attacks DESC, named.key LIMIT 1
  RETURN named
}
MATCH (named)-[:REPLY_TO|ANSWERS|IN_THREAD*0..]-(post:Tweet)
WITH DISTINCT post WHERE {{own post}}
RETURN post.id AS id, head([(author)-[:POSTS]->(post) | author.handle]) AS author,
  {{published post | weight | swaygraphWeight}} AS weight,
  {{published post | accepted | swaygraphAccepted}} AS accepted,
  COLLECT {
    MATCH (attacker)-[attack:ATTACKS {defeats: true}]->(post)
    WHERE {{published attacker | accepted | swaygraphAccepted}}
      AND {{is-current attack | discussions}}
    RETURN attacker.id
  } AS defeatedBy, post.text AS text
ORDER BY weight DESC, post.key
