// Removes the edges that a better sighting replaces, such as an author known only by handle.
UNWIND $edges AS stale
MATCH (:Tweet {key: stale.post})-[edge:POSTS|TAGS|REPLY_TO|RETWEETS|QUOTES]-(other)
WHERE type(edge) = stale.type AND coalesce(other.key, other.name) = stale.other
  AND (stale.type = 'POSTS' OR other = endNode(edge))
DELETE edge
