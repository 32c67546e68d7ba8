// Binds `user` to the author of the post {{1}}, or to null.

OPTIONAL MATCH (user:User)-[:POSTS]->({{1}}) WHERE {{own user}}
