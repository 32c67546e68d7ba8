// Draws hashtags with their latest posts, and who wrote them.
// $hashtags holds names (lower case, no #), or null for the five that the newest 200 posts use most.
// :param {hashtags: null, posts: 8, until: null}
WITH $hashtags AS given, datetime($until) AS until
WITH given, until, coalesce(given, COLLECT {
  MATCH (post:Tweet) WHERE post.createdAt IS NOT NULL AND (until IS NULL OR post.createdAt < until)
  WITH post ORDER BY post.createdAt DESC LIMIT 200
  MATCH (post)-[:RETWEETS*0..1]->()-[:TAGS]->(busy)
  WITH busy, count(*) AS uses
  RETURN busy.name ORDER BY uses DESC LIMIT 5
}) AS names
MATCH (hashtag:Hashtag) WHERE hashtag.name IN names
CALL (hashtag, until) {
  MATCH (post:Tweet)-[:TAGS]->(hashtag) WHERE until IS NULL OR post.createdAt < until
  RETURN post ORDER BY post.createdAt IS NULL, post.createdAt DESC LIMIT toInteger($posts)
}
MATCH path = ()-[:POSTS*0..1]->(post)-[:TAGS]->(hashtag)
RETURN path
