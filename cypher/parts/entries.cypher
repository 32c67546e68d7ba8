// Binds `entry` to each author and URL of the hashtag {{1}}, once for each `post`.

MATCH ({{1}})<-[:TAGS]-(post:Tweet)-[:POSTS|CONTAINS]-(entry)
WHERE (entry:Url OR {{own entry}})
  AND {{counts post}}
