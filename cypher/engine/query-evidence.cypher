// The best posts that match $query, of one $author or with one $url.
// :param {author: null, url: null, since: null, until: null, lang: null, platform: null}
{{query-steps}}
CALL () {
  MATCH (:User {key: $author})-[:POSTS]->(post:Tweet) RETURN post
  UNION
  MATCH (link:Url) WHERE $url IS NOT NULL AND coalesce(link.fullUrl, link.url) = $url
  MATCH (link)<-[:CONTAINS]-(post:Tweet) RETURN post
}
WITH steps, post
WHERE {{counts post}}
{{matching}}
{{author post}}
{{best-posts}}
