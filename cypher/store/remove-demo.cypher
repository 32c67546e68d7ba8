MATCH (post:Tweet) WHERE post.key STARTS WITH 'demo:'
WITH post, [(post)-[:TAGS|CONTAINS]->(other) | other] AS used
DETACH DELETE post
WITH collect(used) AS lists
CALL () { MATCH (user:User) WHERE user.key STARTS WITH 'demo:' DETACH DELETE user }
UNWIND lists AS list
UNWIND list AS other
WITH DISTINCT other WHERE NOT EXISTS { (other)<-[:TAGS|CONTAINS]-() }
DETACH DELETE other
