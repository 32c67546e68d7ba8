SELECT edges, users FROM (SELECT count(*) AS edges FROM audience) CROSS JOIN user_count
