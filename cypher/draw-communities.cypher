// Draws the best connected $each accounts of the largest $communities communities, with the links among them.
// Run `swaygraph publish --parts communities` first.
// :param {communities: 6, each: 20}
MATCH (user:User)-[:LINKED_WITH]-() WHERE user.swaygraphCommunity <= $communities
WITH user, count(*) AS links ORDER BY links DESC, user.key
WITH user.swaygraphCommunity AS community, collect(user)[..toInteger($each)] AS leaders
UNWIND leaders AS leader
WITH collect(leader) AS drawn
UNWIND drawn AS user
MATCH path = (user)-[:LINKED_WITH]->(other) WHERE other IN drawn
RETURN path
