// `key` is [a user, the keys of their former handles]. Neo4j cannot index the items of a list, so each has a node.
CALL (key) { MATCH (former:FormerHandle {user: key[0]}) DELETE former }
UNWIND key[1] AS handleKey
CREATE (:FormerHandle {key: handleKey, user: key[0]})
FINISH
