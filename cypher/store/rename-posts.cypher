// `key` is [a former key, the new key, the new id].
MATCH (post:Tweet {key: key[0]})
WHERE post.sightings IS NULL AND NOT EXISTS { (:Tweet {key: key[1]}) }
SET post.key = key[1], post.id = key[2]
RETURN key[0]
