// Each list holds [the far end, [the posts that gain an edge to it]], so a busy node is looked up once.
CALL () {
  UNWIND $POSTS AS group
  MATCH (user:User {key: group[0]})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (user)-[:POSTS]->(post)
}
CALL () {
  UNWIND $MENTIONS AS group
  MATCH (user:User {key: group[0]})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:MENTIONS]->(user)
}
CALL () {
  UNWIND $TAGS AS group
  MERGE (hashtag:Hashtag {name: group[0].name})
  WITH hashtag, group
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:TAGS {spelling: group[0].spelling}]->(hashtag)
}
CALL () {
  UNWIND $CONTAINS AS group
  MERGE (link:Url {url: group[0].url})
    ON CREATE SET link.fullUrl = group[0].fullUrl
  WITH link, group
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:CONTAINS]->(link)
}
CALL () {
  UNWIND $REPLY_TO AS group
  MATCH (parent:Tweet {key: group[0].key})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:REPLY_TO {stance: group[0].stance}]->(parent)
}
CALL () {
  UNWIND $RETWEETS AS group
  MATCH (original:Tweet {key: group[0]})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:RETWEETS]->(original)
}
CALL () {
  UNWIND $QUOTES AS group
  MATCH (quoted:Tweet {key: group[0]})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:QUOTES]->(quoted)
}
FINISH
