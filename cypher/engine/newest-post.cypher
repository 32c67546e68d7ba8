// The newest time up to $latestMs, and how many posts are dated after that.
MATCH (post:Tweet) WHERE {{is-full post}}
WITH post.createdAt.epochMillis AS timeMs
RETURN max(CASE WHEN timeMs <= $latestMs THEN timeMs END) AS newestMs, count(CASE WHEN timeMs > $latestMs THEN 1 END) AS later
