MATCH (hashtag:Hashtag) WHERE hashtag.name STARTS WITH $prefix
RETURN hashtag.name AS hashtag
ORDER BY COUNT { (hashtag)<-[:TAGS]-() } DESC, hashtag
