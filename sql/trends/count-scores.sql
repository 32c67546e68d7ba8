SELECT hashtag, count(*) AS score, CAST(NULL AS DOUBLE) AS expected FROM hashtag_uses GROUP BY hashtag
