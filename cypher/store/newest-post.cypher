MATCH (post:Tweet) WHERE post.placeholder IS NULL AND post.context IS NULL
RETURN max(post.createdAt.epochMillis) AS newestMs
