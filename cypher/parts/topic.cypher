// Binds `topic` to the names of a topic’s hashtags, in order.

// The topic is $tag, then $hashtags or else its neighbours, found as in similar-hashtags.cypher.
CALL () {
  UNWIND CASE WHEN $hashtags IS NULL THEN [1] END AS needed
  {{similarity}}
  WITH other ORDER BY round(score * 1e12) DESC, {{sort-key other.name}}
  LIMIT toInteger($neighbours)
  RETURN [$tag] + coalesce($hashtags, collect(other.name)) AS topic
}
