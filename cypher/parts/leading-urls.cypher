// Ranks the links of every `post`, each post once.

MATCH (post)-[:CONTAINS]->(link:Url)
WITH DISTINCT link, post
{{engagement link, post}}
WITH coalesce(link.fullUrl, link.url) AS url, count(*) AS posts, sum(likes) AS likes, sum(reposts) AS reposts
WHERE posts >= $minPosts
WITH *, CASE $by WHEN 'total' THEN 1 ELSE posts END AS divisor
WITH *, {likes: toFloat($likeWeight) * likes / divisor, reposts: (1.0 - $likeWeight) * reposts / divisor} AS parts
RETURN url, parts.likes + parts.reposts AS score, parts, posts, likes, reposts
ORDER BY round(score * 1e12) DESC, url
LIMIT toInteger($limit)
