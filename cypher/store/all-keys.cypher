// Every key that a mark may be of, with its kind.
CALL () {
  MATCH (user:User) WHERE user.key IS NOT NULL UNWIND [user.key, user.handleKey] AS key RETURN 'user' AS kind, key
  UNION ALL MATCH (former:FormerHandle) RETURN 'user' AS kind, former.key AS key
  UNION ALL MATCH (post:Tweet) RETURN 'post' AS kind, post.key AS key
  UNION ALL MATCH (post:Tweet) WHERE post.key STARTS WITH 'bluesky:at://' RETURN DISTINCT 'user' AS kind, 'bluesky:' + split(post.key, '/')[2] AS key
  UNION ALL MATCH ()-[link:FOLLOWS]->() UNWIND [link.key] + coalesce(link.otherKeys, []) AS key RETURN 'follow' AS kind, key
  UNION ALL MATCH ()-[link:LIKES]->() UNWIND [link.key] + coalesce(link.otherKeys, []) AS key RETURN 'like' AS kind, key
}
WITH kind, key WHERE key IS :: STRING NOT NULL
RETURN kind, key
