// A user is as of their newest post. Version 1 kept the longest handle rather than the newest, so it dates from just
// before: importing that post again then puts it right.
MATCH (user:User) WHERE user.key IS :: STRING NOT NULL AND user.seenAt IS NULL AND coalesce(user.handle, user.name) IS NOT NULL
CALL (user) {
  MATCH (user)-[:POSTS]->(post:Tweet) WHERE post.createdAt IS :: ZONED DATETIME NOT NULL AND post.createdAt <= datetime()
  WITH max(post.createdAt) AS newest
  SET user.seenAt = newest - duration({milliseconds: 1})
} IN TRANSACTIONS OF 2000 ROWS;

// A hashtag or link that only swaygraph's posts use is swaygraph's to remove.
MATCH (node:Hashtag|Url) WHERE node.swaygraph IS NULL
  AND EXISTS { (node)<-[:TAGS|CONTAINS]-(post:Tweet) WHERE post.key IS :: STRING NOT NULL }
  AND NOT EXISTS { (node)<-[:TAGS|CONTAINS]-(post) WHERE post.key IS NULL }
CALL (node) { SET node.swaygraph = true } IN TRANSACTIONS OF 5000 ROWS;
