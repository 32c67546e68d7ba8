// Hands the relationships of a user known only by handle to the user who turns out to have it.
UNWIND $joins AS join
MATCH (stub:User {key: join[0]})
MATCH (user:User {key: join[1]})
CALL (stub, user) { MATCH (stub)-[:POSTS]->(post) CREATE (user)-[:POSTS]->(post) }
CALL (stub, user) { MATCH (post)-[:MENTIONS]->(stub) MERGE (post)-[:MENTIONS]->(user) }
CALL (stub, user) {
  MATCH (stub)-[old:LIKES]->(post)
  MERGE (user)-[new:LIKES]->(post) ON CREATE SET new.key = old.key
}
CALL (stub, user) {
  MATCH (stub)-[old:FOLLOWS]->(other)
  MERGE (user)-[new:FOLLOWS]->(other) ON CREATE SET new.key = old.key
}
CALL (stub, user) {
  MATCH (other)-[old:FOLLOWS]->(stub)
  MERGE (other)-[new:FOLLOWS]->(user) ON CREATE SET new.key = old.key
}
DETACH DELETE stub
