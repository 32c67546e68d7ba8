// Binds `other` to each hashtag that is like $tag, with its `score` (Daskalakis 2020).

// The hashtag's two count vectors: its posts for each author, and for each URL.
MATCH (own:Hashtag {name: $tag})
{{entries own}}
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
      AND {{counts post}}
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
  {{entries other}}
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
