// For each of $names, its uses as in trends.cypher: counted in steps back from $endMs, and the newest by key.
// A time past the end, which only an open period lets in, is in the future and stands for none.
UNWIND $names AS name
CALL (name) {
  MATCH (:Hashtag {name: name})<-[:TAGS]-(original:Tweet)<-[:RETWEETS*0..1]-(use:Tweet)
  WHERE {{is-use}}
    AND ($isOpen OR coalesce($earliestMs, use.createdAt.epochMillis) <= use.createdAt.epochMillis < $endMs)
  RETURN collect(use) AS uses
}
RETURN name, COLLECT {
  UNWIND uses AS use
  {{author use}}
  WITH use, user WHERE use.createdAt.epochMillis < $endMs
  WITH ($endMs - 1 - use.createdAt.epochMillis) / $stepMs AS age, count(use) AS count, count(DISTINCT user) AS accounts
  RETURN {age: age, count: count, accounts: accounts}
} AS steps, COLLECT {
  UNWIND uses AS use
  WITH use WHERE $startMs IS NULL OR use.createdAt.epochMillis >= $startMs
  WITH use, CASE WHEN use.createdAt.epochMillis < $endMs THEN use.createdAt END AS time
  RETURN use.key ORDER BY time IS NULL, time DESC, use.key LIMIT $sample
} AS sample
