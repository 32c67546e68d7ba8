// Draws two hops of an audience: at each step, the $each people who have the most followers themselves.
// $users holds keys; null takes the user with the largest audience in the graph.
// $over is 'follows' or 'interactions'; null takes follows where there are any.
// :param {users: null, over: null, each: 7}
WITH $users AS keys,
  coalesce($over, CASE WHEN EXISTS { ()-[:FOLLOWS]->() } THEN 'follows' ELSE 'interactions' END) AS over
WITH over, coalesce(keys, COLLECT {
  MATCH (popular:User) WHERE keys IS NULL
  RETURN popular.key ORDER BY CASE over WHEN 'follows' THEN COUNT { (popular)<-[:FOLLOWS]-() } ELSE
    COUNT { (popular)<-[:MENTIONS]-()<-[:POSTS]-(fan) WHERE fan <> popular } +
    COUNT { (popular)-[:POSTS]->()<-[:RETWEETS|QUOTES|REPLY_TO]-()<-[:POSTS]-(fan) WHERE fan <> popular }
  END DESC LIMIT 1
}) AS keys
MATCH (user:User) WHERE user.key IN keys
CALL (user, over) {
  MATCH link = (user)<-[:FOLLOWS]-(other) WHERE over = 'follows' RETURN link, other
  UNION
  MATCH link = (user)<-[:MENTIONS]-()<-[:POSTS]-(other) WHERE over <> 'follows' RETURN link, other
  UNION
  MATCH link = (user)-[:POSTS]->()<-[:RETWEETS|QUOTES|REPLY_TO]-()<-[:POSTS]-(other)
  WHERE over <> 'follows' RETURN link, other
}
WITH over, user, other, collect(link)[0] AS link WHERE other <> user
WITH over, user, link, other ORDER BY coalesce(other.followers, 0) DESC
WITH over, user, collect(link)[..toInteger($each)] AS links
UNWIND links AS first
WITH over, first, last(nodes(first)) AS user
CALL (first, user, over) {
  RETURN first AS path
  UNION
  CALL (user, over) {
    MATCH link = (user)<-[:FOLLOWS]-(other) WHERE over = 'follows' RETURN link, other
    UNION
    MATCH link = (user)<-[:MENTIONS]-()<-[:POSTS]-(other) WHERE over <> 'follows' RETURN link, other
    UNION
    MATCH link = (user)-[:POSTS]->()<-[:RETWEETS|QUOTES|REPLY_TO]-()<-[:POSTS]-(other)
    WHERE over <> 'follows' RETURN link, other
  }
  WITH other, collect(link)[0] AS path WHERE other <> user
  RETURN path ORDER BY coalesce(other.followers, 0) DESC LIMIT toInteger($each)
}
RETURN path
