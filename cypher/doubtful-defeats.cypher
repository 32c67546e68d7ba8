// Generated from templates/doubtful-defeats.cypher.
// The predicted attacks that reject a post, least certain first: the stances most worth checking.
// Run `swaygraph publish`, then the next line without its slashes.
// :param {limit: 25}
MATCH (reply:Tweet)-[attack:ATTACKS {source: 'predicted', defeats: true}]->(target:Tweet)
WHERE CASE WHEN EXISTS { (:Swaygraph {schemaVersion: 1}) } THEN coalesce(reply.swaygraphAccepted, reply.accepted) ELSE reply.swaygraphAccepted END
  AND (coalesce(attack.swaygraphGeneration, -1) IN
    [-1, coalesce(COLLECT { MATCH (state:Swaygraph {name: 'published discussions'}) RETURN state.generation }[0], 0)])
RETURN reply.key AS from, target.key AS to, attack.confidence AS confidence, reply.text AS reply, target.text AS target
ORDER BY confidence, from, to
LIMIT toInteger($limit)
