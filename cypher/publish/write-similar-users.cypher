UNWIND $rows AS row
MATCH (from:User {key: row.from})
MATCH (to:User {key: row.to})
CREATE (from)-[:SIMILAR_TO {score: toFloat(row.score)}]->(to)
