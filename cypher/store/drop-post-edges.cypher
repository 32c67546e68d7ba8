// Removes the edges that a better sighting or an edit replaces. Returns the nodes that may now be unused.
MATCH (:Tweet {key: key.post})-[edge:POSTS|TAGS|CONTAINS|MENTIONS|REPLY_TO|RETWEETS|QUOTES|IN_THREAD|VIA]-(other)
WHERE type(edge) = key.type AND (key.type = 'POSTS' OR other = endNode(edge))
  AND CASE key.type WHEN 'TAGS' THEN other.name WHEN 'CONTAINS' THEN coalesce(other.fullUrl, other.url) ELSE other.key END = key.other
DELETE edge
RETURN DISTINCT elementId(other)
