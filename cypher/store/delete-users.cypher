// Returns the nodes that may now be unused.
MATCH (user:User {key: key})
WITH user, [(user)--(other) | elementId(other)] AS others
DETACH DELETE user
WITH others
UNWIND others AS id
RETURN DISTINCT id
