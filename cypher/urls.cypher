// Generated from templates/urls.cypher.
// The links that lead the topic of $tag (lower case, no #), by the mean likes and reposts of their posts.
// Run the next line first, without its slashes. docs/topics.md explains each parameter.
// :param {tag: 'heatpumps', limit: 10, by: 'mean', likeWeight: 0.5, minPosts: 1, neighbours: 10, hashtags: null, exclude: [], measure: 'cosine', userWeight: 0.4, span: 'all', counts: 'log', minSharedUsers: 2, minSharedUrls: 0, since: null, until: null, lang: null, platform: null}

// The topic is $tag, then $hashtags or else its neighbours, found as in similar-hashtags.cypher.
CALL () {
  UNWIND CASE WHEN $hashtags IS NULL THEN [1] END AS needed
  // The hashtag's two count vectors: its posts for each author, and for each URL.
  MATCH (own:Hashtag {name: $tag})
  MATCH (own)<-[:TAGS]-(post:Tweet)-[:POSTS|CONTAINS]-(entry)
  WHERE (entry:Url OR entry.key IS :: STRING NOT NULL)
    AND post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
      AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
      AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
  WITH own, entry, count(post) AS n
  WITH own, entry:User AS isUser, entry, CASE $counts WHEN 'log' THEN 1 + log(n) ELSE toFloat(n) END AS a
  WITH own, isUser, collect({entry: entry, a: a}) AS vector, sum(a * a) AS allAa

  // Their products with every other hashtag that shares an entry.
  CALL (own, vector) {
    UNWIND vector AS cell
    CALL (own, cell) {
      WITH cell.entry AS entry
      MATCH (entry)-[:POSTS|CONTAINS]-(post:Tweet)-[:TAGS]->(other:Hashtag)
      WHERE other <> own AND NOT other.name IN $exclude
        AND post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
          AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
          AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
      WITH other, count(post) AS n
      RETURN other, CASE $counts WHEN 'log' THEN 1 + log(n) ELSE toFloat(n) END AS b
    }
    RETURN other, count(*) AS shared, sum(cell.a * b) AS ab, sum(cell.a * cell.a) AS sharedAa, sum(b * b) AS sharedBb
  }
  WITH other, collect({isUser: isUser, ab: ab, allAa: allAa, sharedAa: sharedAa, sharedBb: sharedBb}) AS sides,
    sum(CASE WHEN isUser THEN shared ELSE 0 END) AS sharedUsers, sum(CASE WHEN isUser THEN 0 ELSE shared END) AS sharedUrls
  WHERE sharedUsers >= $minSharedUsers AND sharedUrls >= $minSharedUrls

  // Each side's similarity, which needs the length of the other hashtag's vector.
  CALL (other, sides) {
    MATCH (other)<-[:TAGS]-(post:Tweet)-[:POSTS|CONTAINS]-(entry)
    WHERE (entry:Url OR entry.key IS :: STRING NOT NULL)
      AND post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
        AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
        AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
    WITH entry, count(post) AS n
    WITH entry:User AS isUser, sum(CASE $counts WHEN 'log' THEN 1 + log(n) ELSE n END ^ 2) AS allBb
    UNWIND [side IN sides WHERE side.isUser = isUser] AS side
    WITH isUser, side.ab AS ab,
      CASE $span WHEN 'all' THEN side.allAa ELSE side.sharedAa END AS aa,
      CASE $span WHEN 'all' THEN allBb ELSE side.sharedBb END AS bb
    WITH isUser, ab / sqrt(aa * bb) AS cosine,
      CASE WHEN aa + bb - 2 * ab < 1e-9 THEN 1.0 ELSE 1 / (1 + sqrt(aa + bb - 2 * ab)) END AS euclidean
    WITH isUser, CASE $measure WHEN 'cosine' THEN cosine WHEN 'euclidean' THEN euclidean ELSE (cosine + euclidean) / 2 END AS s
    RETURN sum(CASE WHEN isUser THEN s ELSE 0.0 END) AS userScore, sum(CASE WHEN isUser THEN 0.0 ELSE s END) AS urlScore
  }
  WITH *, $userWeight * userScore + (1 - $userWeight) * urlScore AS score
  WHERE score > 0
  WITH other ORDER BY round(score * 1e12) DESC, CASE WHEN other.name =~ '(?s).*[\\x{e000}-\\x{ffff}].*' THEN reduce(key = '', sign IN split(other.name, '') |
    key + CASE WHEN '\ue000' <= sign <= '\uffff' THEN '\udbff\udfff' ELSE '' END + sign) ELSE other.name END
  LIMIT toInteger($neighbours)
  RETURN [$tag] + coalesce($hashtags, collect(other.name)) AS topic
}

// Each post once. Its counts are the larger of those reported and those stored.
UNWIND topic AS name
MATCH (:Hashtag {name: name})<-[:TAGS]-(post:Tweet)
WHERE post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
  AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
  AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
MATCH (post)-[:CONTAINS]->(link:Url)
WITH DISTINCT link, post
WITH link, post,
  COUNT { (repost)-[:RETWEETS]->(post) WHERE repost.key IS :: STRING NOT NULL } AS storedReposts,
  COUNT { (liker)-[:LIKES]->(post) WHERE liker.key IS :: STRING NOT NULL } AS storedLikes
WITH link, post,
  CASE WHEN post.reposts > storedReposts THEN post.reposts ELSE storedReposts END AS reposts,
  CASE WHEN post.likes > storedLikes THEN post.likes ELSE storedLikes END AS likes
WITH coalesce(link.fullUrl, link.url) AS url, count(*) AS posts, sum(likes) AS likes, sum(reposts) AS reposts
WHERE posts >= $minPosts
WITH *, CASE $by WHEN 'total' THEN 1 ELSE posts END AS divisor
WITH *, {likes: toFloat($likeWeight) * likes / divisor, reposts: (1.0 - $likeWeight) * reposts / divisor} AS parts
RETURN url, parts.likes + parts.reposts AS score, parts, posts, likes, reposts
ORDER BY round(score * 1e12) DESC, url
LIMIT toInteger($limit)
