// Draws who passed a post to whom, as far as its first $limit shares. Run `swaygraph publish --parts cascades` first.
// $post is a post's key; null takes the largest cascade.
// :param {post: null, limit: 120}
WITH $post AS given
WITH coalesce(given, COLLECT {
  MATCH (shared:Tweet) WHERE given IS NULL AND shared.swaygraphCascadeSize IS NOT NULL
  RETURN shared.key ORDER BY shared.swaygraphCascadeSize DESC, shared.key LIMIT 1
}[0]) AS key
MATCH (root:Tweet {key: key})<-[:RETWEETS]-(share:Tweet)<-[:PASSED_TO]-()
WITH root, share ORDER BY share.createdAt LIMIT toInteger($limit)
WITH root, collect(share) AS shares
UNWIND [root] + shares AS post
MATCH path = (post)<-[:PASSED_TO|POSTS]-()
RETURN path
