// A node that is not swaygraph's. A User or Tweet with a key is, whoever made it.
MATCH (node)
WHERE NOT (node:User|Tweet AND node.key IS :: STRING NOT NULL)
  AND NOT (node:Swaygraph|SwaygraphImport|FormerHandle|FormerId OR node:Deleted AND node.digest IS NOT NULL OR node:Stream AND node.gaps IS NOT NULL)
  AND NOT (node:Hashtag|Url AND EXISTS { (node)<-[:TAGS|CONTAINS]-(post:Tweet) WHERE post.key IS :: STRING NOT NULL })
RETURN labels(node) AS labels LIMIT 1
