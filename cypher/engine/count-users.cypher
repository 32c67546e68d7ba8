MATCH (user:User) WHERE {{own user}}
RETURN count(*) AS users
