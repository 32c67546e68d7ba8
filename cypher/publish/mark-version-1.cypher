// Version 1 left its results unmarked. The migration knows them by their shape, and marks them as generation 0.
MATCH (from)-[edge:SIMILAR_TO]->(to)
WHERE (from:Hashtag AND to:Hashtag OR from:User AND to:User AND from.key IS NOT NULL AND to.key IS NOT NULL)
  AND keys(edge) = ['score'] AND edge.score IS :: FLOAT
CALL (edge) { SET edge.swaygraphGeneration = 0 } IN TRANSACTIONS OF 5000 ROWS;

MATCH (user:User)-[edge:INFLUENCES]->(:Hashtag)
WHERE user.key IS NOT NULL AND size(keys(edge)) = 2 AND edge.score IS :: FLOAT NOT NULL AND edge.rank IS :: INTEGER NOT NULL
CALL (edge) { SET edge.swaygraphGeneration = 0 } IN TRANSACTIONS OF 5000 ROWS;

MATCH (:Tweet)-[edge:ATTACKS|SUPPORTS]->(:Tweet)
WHERE edge.kind IS :: STRING NOT NULL AND edge.source IN ['given', 'predicted']
  AND all(name IN keys(edge) WHERE name IN ['kind', 'source', 'confidence', 'defeats'])
CALL (edge) { SET edge.swaygraphGeneration = 0 } IN TRANSACTIONS OF 5000 ROWS;

// Every post of a discussion got a weight. It also got a verdict, unless attacks in a cycle left it undecided.
MATCH (post:Tweet)
WHERE post.weight IS :: INTEGER | FLOAT AND post.weight IS NOT NULL AND EXISTS { (post)-[:REPLY_TO|ANSWERS]-() }
  AND (post.accepted IS :: BOOLEAN NOT NULL OR EXISTS { (post)<-[:ATTACKS {swaygraphGeneration: 0}]-() })
CALL (post) { SET post.swaygraphWeight = post.weight, post.swaygraphAccepted = post.accepted } IN TRANSACTIONS OF 5000 ROWS;

// Every user got a reach, so nobody's is as large as the number of users who have one.
CALL () { MATCH (user:User) WHERE user.key IS NOT NULL AND user.reach IS NOT NULL RETURN count(*) AS ranked }
MATCH (user:User) WHERE user.key IS NOT NULL AND user.reach IS :: INTEGER NOT NULL AND 0 <= user.reach < ranked
CALL (user) { SET user.swaygraphReach = user.reach } IN TRANSACTIONS OF 5000 ROWS;
