// Generated from templates/influencers.cypher.
// The users who lead the topic of $tag (lower case, no #), by their share of its reposts, likes and followers.
// Run the next line first, without its slashes. docs/topics.md explains each parameter.
// :param {tag: 'heatpumps', limit: 10, weights: [0.4, 0.4, 0.2], followers: 'log-share', neighbours: 10, hashtags: null, exclude: [], measure: 'cosine', userWeight: 0.4, span: 'all', counts: 'log', minSharedUsers: 2, minSharedUrls: 0, since: null, until: null, lang: null, platform: null}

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

// Each hashtag weighs half the one before. A post's counts are the larger of those reported and those stored.
UNWIND range(0, size(topic) - 1) AS rank
CALL (topic, rank) {
  MATCH (:Hashtag {name: topic[rank]})<-[:TAGS]-(post:Tweet)
  WHERE post.key IS :: STRING NOT NULL AND NOT EXISTS { (post)-[:RETWEETS]->(reposted) WHERE reposted.key IS :: STRING NOT NULL }
    AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
    AND ($lang IS NULL OR post.lang + '-' STARTS WITH toLower($lang) + '-') AND ($platform IS NULL OR post.platform = $platform)
  OPTIONAL MATCH (user:User)-[:POSTS]->(post) WHERE user.key IS :: STRING NOT NULL
  WITH user, post,
    COUNT { (repost)-[:RETWEETS]->(post) WHERE repost.key IS :: STRING NOT NULL } AS storedReposts,
    COUNT { (liker)-[:LIKES]->(post) WHERE liker.key IS :: STRING NOT NULL } AS storedLikes
  WITH user, post,
    CASE WHEN post.reposts > storedReposts THEN post.reposts ELSE storedReposts END AS reposts,
    CASE WHEN post.likes > storedLikes THEN post.likes ELSE storedLikes END AS likes
  WITH user, sum(reposts) AS reposts, sum(likes) AS likes, coalesce(user.followers, 0) AS followers,
    collect([post, likes, reposts]) AS posts
  WITH collect({user: user, reposts: reposts, likes: likes, followers: followers, posts: posts}) AS authors,
    toFloat(sum(reposts)) AS allReposts, toFloat(sum(likes)) AS allLikes, sum(log(1 + followers)) AS allFollowers,
    0.5 ^ rank / (2 - 0.5 ^ (size(topic) - 1)) AS weight
  UNWIND [author IN authors WHERE author.user IS NOT NULL] AS author
  RETURN author.user AS user, author.posts AS posts,
    weight * $weights[0] * CASE WHEN allReposts > 0 THEN author.reposts / allReposts ELSE 0 END AS byReposts,
    weight * $weights[1] * CASE WHEN allLikes > 0 THEN author.likes / allLikes ELSE 0 END AS byLikes,
    weight * $weights[2] * CASE
      WHEN $followers = 'raw' THEN author.followers
      WHEN allFollowers > 0 THEN log(1 + author.followers) / allFollowers
      ELSE 0
    END AS byFollowers
}
WITH user, {reposts: sum(byReposts), likes: sum(byLikes), followers: sum(byFollowers)} AS parts, collect(posts) AS lists
WITH user, parts, parts.reposts + parts.likes + parts.followers AS score, lists
ORDER BY round(score * 1e12) DESC, user.key
LIMIT toInteger($limit)

// The leaders' totals, in which a post with several of the hashtags counts once.
CALL (lists) {
  UNWIND lists AS list
  UNWIND list AS post
  WITH DISTINCT post
  RETURN count(*) AS posts, sum(post[1]) AS likes, sum(post[2]) AS reposts
}
RETURN user.id AS id, user.platform AS platform, user.handle AS handle, score, parts, posts, likes, reposts,
  coalesce(user.followers, 0) AS followers
ORDER BY round(score * 1e12) DESC, user.key
