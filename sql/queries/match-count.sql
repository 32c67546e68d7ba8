SELECT count(*) AS posts FROM matched_posts
