MATCH (found:Hashtag) WHERE found.name STARTS WITH $prefix
RETURN found.name AS hashtag, COUNT { (found)<-[:TAGS]-() } AS posts
ORDER BY posts DESC, hashtag
