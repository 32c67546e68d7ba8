UNWIND $rows AS row
MATCH (from:Hashtag {name: row.from})
MATCH (to:Hashtag {name: row.to})
CREATE (from)-[:SIMILAR_TO {score: toFloat(row.score)}]->(to)
