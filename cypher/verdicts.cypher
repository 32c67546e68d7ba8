// Generated from templates/verdicts.cypher.
// The posts of $post's discussion, heaviest first, each with the accepted posts that defeat it.
// $post is an id or platform:id; null takes the most attacked post.
// Run `swaygraph publish`, then the next line without its slashes.
// :param {post: null}
CALL () {
  MATCH (named:Tweet) WHERE named.key IS :: STRING NOT NULL AND toString($post) IN [named.key, named.id]
  RETURN named
  UNION
  MATCH (named:Tweet)<-[:ATTACKS]-() WHERE $post IS NULL
  WITH named, count(*) AS attacks ORDER BY attacks DESC, named.key LIMIT 1
  RETURN named
}
MATCH (named)-[:REPLY_TO|ANSWERS|IN_THREAD*0..]-(post:Tweet)
WITH DISTINCT post WHERE post.key IS :: STRING NOT NULL
RETURN post.id AS id, head([(author)-[:POSTS]->(post) | author.handle]) AS author,
  CASE WHEN EXISTS { (:Swaygraph {schemaVersion: 1}) } THEN coalesce(post.swaygraphWeight, post.weight) ELSE post.swaygraphWeight END AS weight,
  CASE WHEN EXISTS { (:Swaygraph {schemaVersion: 1}) } THEN coalesce(post.swaygraphAccepted, post.accepted) ELSE post.swaygraphAccepted END AS accepted,
  COLLECT {
    MATCH (attacker)-[attack:ATTACKS {defeats: true}]->(post)
    WHERE CASE WHEN EXISTS { (:Swaygraph {schemaVersion: 1}) } THEN coalesce(attacker.swaygraphAccepted, attacker.accepted) ELSE attacker.swaygraphAccepted END
      AND (coalesce(attack.swaygraphGeneration, -1) IN
        [-1, coalesce(COLLECT { MATCH (state:Swaygraph {name: 'published discussions'}) RETURN state.generation }[0], 0)])
    RETURN attacker.id
  } AS defeatedBy, post.text AS text
ORDER BY weight DESC, post.key
