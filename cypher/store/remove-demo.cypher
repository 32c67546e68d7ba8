// Returns the hashtags and links that may now be unused.
CALL () { MATCH (user:User) WHERE user.key STARTS WITH 'demo:' DETACH DELETE user }
CALL () { MATCH (former:FormerHandle) WHERE former.user STARTS WITH 'demo:' DELETE former }
MATCH (post:Tweet) WHERE post.key STARTS WITH 'demo:'
WITH post, [(post)-[:TAGS|CONTAINS]->(other) | elementId(other)] AS used
DETACH DELETE post
WITH used
UNWIND used AS id
RETURN DISTINCT id
