// Generated from templates/similar-users.cypher.
// The users most like $user (platform:id), by the cosine of how often each reposted or answered each post.
// Run the next line first, without its slashes. docs/people.md explains each parameter.
// :param {user: 'demo:1', method: 'counts', documents: 'posts', limit: 5, since: null, until: null, lang: null, platform: null}

// A document is a user's links of these types. A term is the post or hashtag at the far end.
WITH CASE $documents WHEN 'posts' THEN ['RETWEETS', 'REPLY_TO'] ELSE ['TAGS'] END AS types

// Every document, linear in the graph: TF-IDF needs to know how many there are and how many hold each term.
MATCH (user:User)-[:POSTS]->(post:Tweet)-[link:RETWEETS|REPLY_TO|TAGS]->(term)
WHERE type(link) IN types AND user.key IS :: STRING NOT NULL AND post.key IS :: STRING NOT NULL AND (term:Hashtag OR term.key IS :: STRING NOT NULL)
  AND ($since IS NULL OR post.createdAt >= datetime($since)) AND ($until IS NULL OR post.createdAt < datetime($until))
  AND ($platform IS NULL OR post.platform = $platform)
  AND ($lang IS NULL OR coalesce(post.lang, head([(post)-[:RETWEETS]->(original)|original.lang])) + '-' STARTS WITH toLower($lang) + '-')
WITH user, term, count(*) AS n
WITH count(DISTINCT user) AS documents, collect({user: user, term: term, n: n}) AS cells
UNWIND cells AS cell
WITH documents, cell.term AS term, collect(cell) AS holders, sum(CASE cell.user.key WHEN $user THEN cell.n ELSE 0 END) AS own
WITH term, holders, size(holders) AS held, own,
  CASE $method WHEN 'tfidf' THEN log((documents + 1.0) / (size(holders) + 1)) ELSE 1.0 END AS idf

// Each user's vector against that of $user.
UNWIND holders AS cell
WITH cell.user AS user, sum(own * cell.n * idf * idf) AS product, sqrt(sum((cell.n * idf) ^ 2)) AS length,
  collect(CASE WHEN own > 0 THEN {term: term, held: held} END) AS common
WHERE product > 0
WITH collect({user: user, product: product, length: length, common: common}) AS vectors,
  max(CASE user.key WHEN $user THEN length END) AS ownLength
UNWIND vectors AS vector
// Only an aggregation drops the whole list from each row. The sort would count it, row by row, against its memory.
WITH vector.user AS user, vector.common AS common, max(vector.product / (vector.length * ownLength)) AS cosine
WHERE user.key <> $user
ORDER BY round(cosine * 1e12) DESC, user.key
LIMIT toInteger($limit)
RETURN user.id AS id, user.platform AS platform, user.handle AS handle,
  CASE WHEN cosine > 1 THEN 1.0 ELSE cosine END AS score, size(common) AS sharedCount,
  COLLECT {
    UNWIND common AS entry
    WITH entry.term AS term, entry.held AS held
    ORDER BY held, coalesce(term.key, term.name)
    LIMIT 5
    RETURN coalesce(term.id, term.name)
  } AS shared
