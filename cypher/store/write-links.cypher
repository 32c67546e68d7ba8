CALL () {
  UNWIND $follows AS row
  MATCH (follower:User {key: row[0]})
  MATCH (followee:User {key: row[1]})
  MERGE (follower)-[follow:FOLLOWS]->(followee)
  WITH follow, row WHERE row[2] IS NOT NULL
  SET follow.key = row[2]
}
CALL () {
  UNWIND $likes AS row
  MATCH (user:User {key: row[0]})
  MATCH (post:Tweet {key: row[1]})
  MERGE (user)-[like:LIKES]->(post)
  WITH like, row WHERE row[2] IS NOT NULL
  SET like.key = row[2]
}
CALL () {
  UNWIND $answers AS row
  MATCH (from:Tweet {key: row[0]})
  MATCH (to:Tweet {key: row[1]})
  MERGE (from)-[answer:ANSWERS]->(to)
    ON CREATE SET answer.stance = row[2]
}
FINISH
