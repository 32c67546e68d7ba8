-- The topics that were asked about, numbered from 0.
SELECT posexplode(from_json(:topics, 'ARRAY<ARRAY<STRUCT<hashtag STRING, weight DOUBLE>>>')) AS (subject, members)
