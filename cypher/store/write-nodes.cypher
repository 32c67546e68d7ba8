// The writer has read what is stored, and sends only what is new or changed.
CALL () { UNWIND $newUsers AS fields CREATE (user:User) SET user = fields }
CALL () {
  UNWIND $newPosts AS row
  CREATE (:Tweet {
    key: row[0], id: row[1], platform: row[2], placeholder: row[3], context: row[4],
    createdAt: CASE WHEN row[5] IS NOT NULL THEN datetime({epochMillis: toInteger(row[5]), timezone: 'Z'}) END,
    text: row[6], lang: row[7], likes: toInteger(row[8]), reposts: toInteger(row[9]),
    givenWeight: row[10], properties: row[11]
  })
}
CALL () { UNWIND $changedUsers AS fields MATCH (user:User {key: fields.key}) SET user += fields }
CALL () { UNWIND $changedPosts AS fields MATCH (post:Tweet {key: fields.key}) SET post += fields }
FINISH
