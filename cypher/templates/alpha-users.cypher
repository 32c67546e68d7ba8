// The users with the largest reach, as `swaygraph publish` last wrote it.
// Run the next line first, without its slashes.
// :param {limit: 10}
MATCH (user:User) WHERE {{own user}}
WITH user, {{published user | reach | swaygraphReach}} AS reach
WHERE reach IS NOT NULL
RETURN user.id AS id, user.platform AS platform, user.handle AS handle, reach
ORDER BY reach DESC, user.key
LIMIT toInteger($limit)
