// The writer has read what is stored, and sends only what is new or changed.
CALL () { UNWIND $newUsers AS fields CREATE (user:User) SET user = fields }
CALL () { UNWIND $newPosts AS fields CREATE (post:Tweet) SET post = fields }
CALL () { UNWIND $changedUsers AS fields MATCH (user:User {key: fields.key}) SET user += fields }
CALL () { UNWIND $changedPosts AS fields MATCH (post:Tweet {key: fields.key}) SET post += fields }
FINISH
