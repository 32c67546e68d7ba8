// The writer has read what is stored, and sends only what is new or changed.
CALL () {
  UNWIND $newPosts AS row
  CREATE (post:Tweet {
    key: row[0], id: row[1], platform: row[2], placeholder: row[3], context: row[4],
    createdAt: CASE WHEN row[5] IS NOT NULL THEN datetime({epochMillis: toInteger(row[5]), timezone: 'Z'}) END,
    text: row[6], lang: row[7], likes: toInteger(row[8]), reposts: toInteger(row[9]),
    givenWeight: row[10], properties: row[11], imports: row[12]
  })
  WITH post, row[13] AS rare WHERE rare IS NOT NULL
  SET post += rare
}
CALL () { UNWIND $changedPosts AS fields MATCH (post:Tweet {key: fields.key}) SET post += fields }
CALL () { UNWIND $seenPosts AS row MATCH (post:Tweet {key: row[0]}) SET post.imports = row[1] }
FINISH
