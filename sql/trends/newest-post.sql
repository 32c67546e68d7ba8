SELECT max(unix_millis(created_at)) AS newestMs FROM posts WHERE coalesce(presence, 'full') = 'full'
