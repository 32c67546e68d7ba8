{{query-posts}}
RETURN count(*) AS posts
