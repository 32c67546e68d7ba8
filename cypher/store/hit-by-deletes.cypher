// A deleted post takes its reposts with it, and a repost of one of those loses its original.
CALL () {
  UNWIND $posts AS key MATCH (post:Tweet {key: key}) RETURN post
  UNION
  UNWIND $users AS key MATCH (:User {key: key})-[:POSTS]->(post) RETURN post
}
MATCH (post)<-[:RETWEETS*0..2]-(hit)
RETURN DISTINCT hit.key
