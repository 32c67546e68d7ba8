CALL () { UNWIND $created AS fields CREATE (user:User) SET user = fields }
CALL () { UNWIND $changed AS fields MATCH (user:User {key: fields.key}) SET user += fields }
FINISH
