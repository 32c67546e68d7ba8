// Draws hashtags with their latest posts, and who wrote them.
// $hashtags holds names (lower case, no #). Null takes the five that the newest 200 posts use most.
// :param {hashtags: null, posts: 8}
CALL () {
  MATCH (post:Tweet) WHERE $hashtags IS NULL AND post.createdAt IS NOT NULL
  WITH post ORDER BY post.createdAt DESC LIMIT 200
  MATCH (post)-[:RETWEETS*0..1]->()-[:TAGS]->(hashtag)
  WITH hashtag, count(*) AS uses ORDER BY uses DESC LIMIT 5
  RETURN coalesce($hashtags, collect(hashtag.name)) AS names
}
MATCH (hashtag:Hashtag) WHERE hashtag.name IN names
CALL (hashtag) {
  MATCH path = (:User)-[:POSTS]->(post:Tweet)-[:TAGS]->(hashtag)
  RETURN path ORDER BY post.createdAt IS NULL, post.createdAt DESC LIMIT toInteger($posts)
}
RETURN path
