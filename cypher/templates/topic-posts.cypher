// The posts behind a score: the most liked and reposted that carry a hashtag of $topic. Narrow them to one
// $author (a key), to one $url, or to people who $alsoUsed another hashtag.
// :param {topic: ['heatpumps'], author: null, url: null, alsoUsed: null, limit: 3, since: null, until: null, lang: null, platform: null}

UNWIND $topic AS name
MATCH (:Hashtag {name: name})<-[:TAGS]-(post:Tweet)
WHERE {{counts post}}
WITH DISTINCT post
{{author post}}
WITH user, collect(post) AS posts
WHERE ($author IS NULL OR user.key = $author) AND ($alsoUsed IS NULL OR EXISTS {
  MATCH (user)-[:POSTS]->(other)-[:TAGS]->(hashtag)
  WHERE hashtag.name = $alsoUsed
    AND {{counts other}}
})
UNWIND posts AS post
WITH user, post
WHERE $url IS NULL OR $url IN [(post)-[:CONTAINS]->(link) | coalesce(link.fullUrl, link.url)]
{{best-posts}}
