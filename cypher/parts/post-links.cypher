// The columns that place `post` in a graphology graph, given its `user`.

post.key AS key, user.key AS author, [(post)-[:TAGS]->(tag:Hashtag) | tag.name] AS hashtags,
  [(post)-[:CONTAINS]->(link:Url) | coalesce(link.fullUrl, link.url)] AS urls
