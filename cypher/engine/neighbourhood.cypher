// Every post with any hashtag that has an author or a link of $tag.
MATCH (own:Hashtag {name: $tag})
{{entries own}}
WITH DISTINCT entry
MATCH (entry)-[:POSTS|CONTAINS]-(post:Tweet) WHERE EXISTS { (post)-[:TAGS]->() }
WITH DISTINCT post
WHERE {{counts post}}
{{author post}}
RETURN {{post-links}}
