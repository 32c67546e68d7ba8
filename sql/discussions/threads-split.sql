-- A link whose ends still have different leaders, if there is one.
SELECT link.post
FROM thread_links AS link
JOIN threads AS own ON own.post = link.post
JOIN threads AS neighbour ON neighbour.post = link.other
WHERE own.leader < neighbour.leader
LIMIT 1
