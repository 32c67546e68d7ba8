// For each of $names, its uses as in trends.cypher: counted in steps back from $endMs, and the newest by key.
UNWIND $names AS name
CALL (name) {
  MATCH (:Hashtag {name: name})<-[:TAGS]-(original:Tweet)<-[:RETWEETS*0..1]-(use:Tweet)
  WHERE use.placeholder IS NULL AND use.context IS NULL AND (use <> original OR NOT EXISTS { (use)-[:RETWEETS]->() })
    AND ($lang IS NULL OR coalesce(use.lang, original.lang) + '-' STARTS WITH toLower($lang) + '-')
    AND ($platform IS NULL OR use.platform = $platform)
    AND ($isOpen OR coalesce($earliestMs, use.createdAt.epochMillis) <= use.createdAt.epochMillis < $endMs)
  RETURN collect(use) AS uses
}
RETURN name, COLLECT {
  UNWIND uses AS use
  OPTIONAL MATCH (author:User)-[:POSTS]->(use)
  WITH ($endMs - 1 - use.createdAt.epochMillis) / $stepMs AS age, count(use) AS count, count(DISTINCT author) AS accounts
  RETURN {age: age, count: count, accounts: accounts}
} AS steps, COLLECT {
  UNWIND uses AS use
  WITH use WHERE $startMs IS NULL OR use.createdAt.epochMillis >= $startMs
  RETURN use.key ORDER BY use.createdAt IS NULL, use.createdAt DESC, use.key LIMIT $sample
} AS sample
