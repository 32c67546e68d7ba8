// Generated from templates/alpha-users.cypher.
// The users with the largest reach, as `swaygraph publish` last wrote it.
// Run the next line first, without its slashes.
// :param {limit: 10}
MATCH (user:User) WHERE user.key IS :: STRING NOT NULL
WITH user, CASE WHEN EXISTS { (:Swaygraph {schemaVersion: 1}) } THEN coalesce(user.swaygraphReach, user.reach) ELSE user.swaygraphReach END AS reach
WHERE reach IS NOT NULL
RETURN user.id AS id, user.platform AS platform, user.handle AS handle, reach
ORDER BY reach DESC, user.key
LIMIT toInteger($limit)
