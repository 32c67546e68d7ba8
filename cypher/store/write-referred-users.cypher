// `key` is [key, id, platform, handle]. No import describes these users, so they go with the last reference to them.
WITH key WHERE NOT EXISTS { (:User {key: key[0]}) }
CREATE (:User {key: key[0], id: key[1], platform: key[2], handle: key[3], imports: []})
RETURN key[0]
