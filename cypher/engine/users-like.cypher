// The handles that could be suggested for $typed, with their posts: those that begin with it or are about as long.
MATCH (user:User)
WHERE {{own user}} AND (toLower(user.handle) STARTS WITH $typed OR abs(size(user.handle) - size($typed)) <= $edits)
RETURN user.key AS key, user.handle AS name, COUNT { (user)-[:POSTS]->(post) WHERE {{own post}} } AS uses
