UNWIND $keys AS key
MATCH (user:User {key: key})
WITH user, user.handleKey AS handleKey, [(user)-[:POSTS]->(post) | post.key] AS posts
DETACH DELETE user
RETURN handleKey, posts
