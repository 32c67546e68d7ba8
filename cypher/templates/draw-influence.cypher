// Draws who leads the $hashtags most used hashtags, down to rank $rank. Run `swaygraph publish` first.
// :param {hashtags: 12, rank: 3}
MATCH (hashtag:Hashtag)
WITH hashtag ORDER BY COUNT { (hashtag)<-[:TAGS]-() } DESC LIMIT toInteger($hashtags)
MATCH path = (:User)-[influence:INFLUENCES]->(hashtag) WHERE influence.rank <= $rank
  AND {{is-current influence | influence}}
RETURN path
