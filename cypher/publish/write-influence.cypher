UNWIND $rows AS row
MATCH (user:User {key: row.user})
MATCH (hashtag:Hashtag {name: row.hashtag})
CREATE (user)-[:INFLUENCES {score: toFloat(row.score), rank: row.rank}]->(hashtag)
