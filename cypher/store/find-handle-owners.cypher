UNWIND $handleKeys AS handleKey
MATCH (user:User {handleKey: handleKey})
RETURN handleKey, min(user.key) AS owner
