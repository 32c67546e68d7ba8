// Draws two hops of an audience: at each step, the $each people who have the most followers themselves.
// $users holds keys; null takes the user with the most followers in the graph. $over is 'follows' or 'interactions'.
// :param {users: null, over: 'follows', each: 7}
WITH $users AS keys, $over AS over
WITH over, coalesce(keys, COLLECT {
  MATCH (popular:User) RETURN popular.key ORDER BY COUNT { (popular)<-[:FOLLOWS]-() } DESC LIMIT 1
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
