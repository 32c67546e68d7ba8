// Draws a few relationships of each kind that an import makes, to show the shape of the graph.
// They are those of the most used hashtag's posts or, without hashtags, of any.
// :param {each: 2}
CALL () {
  MATCH (hashtag:Hashtag)
  WITH hashtag ORDER BY COUNT { (hashtag)<-[:TAGS]-() } DESC LIMIT 1
  MATCH (hashtag)<-[:TAGS]-(post:Tweet)
  RETURN post, hashtag LIMIT 1000
  UNION ALL
  MATCH (post:Tweet)
  RETURN post, null AS hashtag LIMIT 1000
}
MATCH linked = (post)-[link:POSTS|TAGS|CONTAINS|MENTIONS|REPLY_TO|RETWEETS|QUOTES]-()
WITH type(link) AS kind, collect({post: post, hashtag: hashtag, linked: linked})[..toInteger($each)] AS samples
UNWIND samples AS sample
WITH sample.post AS post, sample.hashtag AS hashtag, sample.linked AS linked
OPTIONAL MATCH written = (:User)-[:POSTS]->(post)
OPTIONAL MATCH tagged = (post)-[:TAGS]->(hashtag)
UNWIND [linked, written, tagged] AS path
WITH path WHERE path IS NOT NULL
RETURN DISTINCT path
