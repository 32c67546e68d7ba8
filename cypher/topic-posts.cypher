// Generated from templates/topic-posts.cypher.
// The posts behind a score: the most liked and reposted that carry a hashtag of $topic. Narrow them to one
// $author (a key), to one $url, or to people who $alsoUsed another hashtag.
// :param {topic: ['heatpumps'], author: null, url: null, alsoUsed: null, limit: 3, since: null, until: null, lang: null, platform: null}

UNWIND $topic AS name
MATCH (:Hashtag {name: name})<-[:TAGS]-(post:Tweet)
WHERE post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
  AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
  AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
WITH DISTINCT post
OPTIONAL MATCH (user:User)-[:POSTS]->(post) WHERE user.key IS :: STRING NOT NULL
WITH user, collect(post) AS posts
WHERE ($author IS NULL OR user.key = $author) AND ($alsoUsed IS NULL OR EXISTS {
  MATCH (user)-[:POSTS]->(other)-[:TAGS]->(hashtag)
  WHERE hashtag.name = $alsoUsed
    AND other.key IS :: STRING NOT NULL AND NOT EXISTS { (other)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
      AND ($since IS NULL OR other.createdAt >= datetime($since)) AND ($until IS NULL OR other.createdAt < datetime($until))
      AND ($lang IS NULL OR other.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR other.platform = $platform)
})
UNWIND posts AS post
WITH user, post
WHERE $url IS NULL OR $url IN [(post)-[:CONTAINS]->(link) | coalesce(link.fullUrl, link.url)]
WITH user, post,
  COUNT { (repost)-[:RETWEETS]->(post) WHERE repost.key IS :: STRING NOT NULL } AS storedReposts,
  COUNT { (liker)-[:LIKES]->(post) WHERE liker.key IS :: STRING NOT NULL } AS storedLikes
WITH user, post,
  CASE WHEN post.reposts > storedReposts THEN post.reposts ELSE storedReposts END AS reposts,
  CASE WHEN post.likes > storedLikes THEN post.likes ELSE storedLikes END AS likes
RETURN post.id AS id, post.platform AS platform, user {.id, .platform, .handle} AS author,
  post.createdAt AS createdAt, post.text AS text, likes, reposts
ORDER BY likes + reposts DESC, post.key
LIMIT toInteger($limit)
