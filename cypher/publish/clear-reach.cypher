MATCH (user:User) WHERE user.reach IS NOT NULL
REMOVE user.reach
