-- Tables of version 1 lack the column that queries search, and those of someone's own pipeline may.
SELECT searchable IS NOT NULL AS hasWords FROM posts WHERE text <> '' LIMIT 1
