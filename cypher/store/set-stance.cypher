// A stance towards the parent lives on REPLY_TO, and towards any other post on ANSWERS.
MATCH (from:Tweet {key: $from})
MATCH (to:Tweet {key: $to})
CALL (from, to) {
  WITH from, to WHERE NOT EXISTS { (from)-[:REPLY_TO]->(to) }
  MERGE (from)-[:ANSWERS]->(to)
}
MATCH (from)-[answer:REPLY_TO|ANSWERS]->(to)
SET answer.stance = $stance
