// The users that $typed may name. $handle is what it says as a handle.
MATCH (user:User)
WHERE {{own user}}
  AND ($typed IN [user.key, user.id] OR $handle IN [name IN [user.handle] + coalesce(user.formerHandles, []) | toLower(name)])
RETURN user.platform AS platform, user.id AS id, user.handle AS handle, user.formerHandles AS formerHandles
