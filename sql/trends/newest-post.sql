-- The newest time up to :latestMs, and how many posts are dated after that.
SELECT max(if(time_ms <= :latestMs, time_ms, NULL)) AS newestMs, count_if(time_ms > :latestMs) AS later
FROM (SELECT unix_millis(created_at) AS time_ms FROM posts WHERE coalesce(presence, 'full') = 'full')
