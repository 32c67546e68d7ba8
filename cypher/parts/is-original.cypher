// Whether the post {{1}} is no repost.

NOT EXISTS { ({{1}})-[:RETWEETS]->(reposted) WHERE {{own reposted}} }
