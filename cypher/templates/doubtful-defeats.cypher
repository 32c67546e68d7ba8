// The predicted attacks that reject a post, least certain first: the stances most worth checking.
// Run `swaygraph publish`, then the next line without its slashes.
// :param {limit: 25}
MATCH (reply:Tweet)-[attack:ATTACKS {source: 'predicted', defeats: true}]->(target:Tweet)
WHERE {{published reply | accepted | swaygraphAccepted}}
  AND {{is-current attack | discussions}}
RETURN reply.key AS from, target.key AS to, attack.confidence AS confidence, reply.text AS reply, target.text AS target
ORDER BY confidence, from, to
LIMIT toInteger($limit)
