UNWIND $rows AS row
MATCH (user:User {key: row.user})
SET user.reach = row.reach
