// The posts that name `key.user` by a handle; with `key.posts` all of theirs, and with `key.mentions` all that mention them.
MATCH (:User {key: key.user})-[edge:POSTS|MENTIONS]-(post)
WHERE 'Tweet' IN labels(post) AND post.key IS :: STRING NOT NULL
  AND (CASE type(edge) WHEN 'POSTS' THEN key.posts ELSE key.mentions END OR post.named IS NOT NULL OR post.sightings IS NOT NULL)
RETURN DISTINCT post.key
