// Each list holds [the far end, [the posts that gain an edge to it]], so a busy node is looked up once.
// Beside other data, several hashtags or links may have one name: the first is used.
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
  MERGE (found:Hashtag {name: group[0].name})
    ON CREATE SET found.swaygraph = true
  WITH group, head(collect(found)) AS hashtag
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:TAGS {spelling: group[0].spelling}]->(hashtag)
}
CALL () {
  UNWIND $CONTAINS AS group
  MERGE (found:Url {url: group[0].url})
    ON CREATE SET found.fullUrl = group[0].fullUrl, found.swaygraph = true
  WITH group, head(collect(found)) AS link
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
CALL () {
  UNWIND $IN_THREAD AS group
  MATCH (other:Tweet {key: group[0]})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:IN_THREAD]->(other)
}
CALL () {
  UNWIND $VIA AS group
  MATCH (other:Tweet {key: group[0]})
  UNWIND group[1] AS key
  MATCH (post:Tweet {key: key})
  CREATE (post)-[:VIA]->(other)
}
FINISH
