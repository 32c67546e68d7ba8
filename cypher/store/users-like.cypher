// The users that $typed may name, then some whose handles begin alike, to suggest when none does.
MATCH (user:User)
WITH user, toLower(user.handle) AS handle
WITH user, CASE
  WHEN $typed IN [user.key, user.id] OR handle = $handle THEN 0
  WHEN handle STARTS WITH left($handle, 3) THEN 1
  WHEN handle STARTS WITH left($handle, 1) THEN 2
  ELSE 3 END AS distance
RETURN user.platform AS platform, user.id AS id, user.handle AS handle
ORDER BY distance, user.key
LIMIT 500
