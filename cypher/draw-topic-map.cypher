// Generated from templates/draw-topic-map.cypher.
// Draws the $limit most used hashtags, each linked to the three among them that are most like it.
// `swaygraph publish` stores those links; before it, the hashtags stand alone.
// :param {limit: 40}
MATCH (hashtag:Hashtag)
WITH hashtag ORDER BY COUNT { (hashtag)<-[:TAGS]-() } DESC LIMIT toInteger($limit)
WITH collect(hashtag) AS shown
UNWIND shown AS hashtag
CALL (hashtag, shown) {
  MATCH path = (hashtag)
  RETURN path
  UNION
  MATCH path = (hashtag)-[link:SIMILAR_TO]->(other) WHERE other IN shown
    AND (coalesce(link.swaygraphGeneration, -1) IN
      [-1, coalesce(COLLECT { MATCH (state:Swaygraph {name: 'published similar-hashtags'}) RETURN state.generation }[0], 0)])
  RETURN path ORDER BY link.score DESC LIMIT 3
}
RETURN path
